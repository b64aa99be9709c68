import re
import socket
import subprocess
import sys
import urllib.request
from pathlib import Path

import pytest

from frprules import web
from frprules.rulebook import load_library


@pytest.mark.parametrize("host", ["localhost", "localhost:8440", "127.0.0.1:51234"])
def test_its_own_names_are_answered(client, host):
    assert client.post("/view", json={}, headers={"Host": host, "Origin": f"http://{host}"}).status_code == 200


@pytest.mark.parametrize("host", ["other.example", "localhost.example:8440", "127.0.0.1.example", "localhost:1@x", ""])
@pytest.mark.parametrize("address", ["/", "/rules", "/assets/page.js"])
def test_a_foreign_host_is_refused(client, host, address):
    assert client.get(address, headers={"Host": host}).status_code == 403


@pytest.mark.parametrize("origin", ["http://other.example", "null", "http://localhost:9", "https://localhost"])
def test_a_foreign_origin_is_refused(client, origin):
    assert client.post("/view", json={}, headers={"Origin": origin}).status_code == 403


@pytest.mark.parametrize("kind", ["text/plain", "application/x-www-form-urlencoded", "multipart/form-data"])
def test_what_another_sites_form_could_post_is_refused(client, kind):
    assert client.post("/open", data=b"{}", content_type=kind).status_code == 415


@pytest.mark.parametrize(("address", "size", "limit"), [("/view", 4_000_001, "4 MB"), ("/open", 20_000_001, "20 MB")])
def test_a_large_request_is_refused(client, address, size, limit):
    response = client.post(address, data=b" " * size, content_type="application/json")
    assert response.status_code == 413
    assert limit in response.json["error"]


@pytest.mark.parametrize("address", ["/", "/rules?query=phi", "/nothing"])
def test_the_policy_allows_nothing_inline_or_outside(client, address):
    response = client.get(address)
    policy = response.headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy
    assert "frame-ancestors 'none'" in policy
    assert not re.search(r"unsafe|\*|http", policy)
    assert not re.search(r'(src|href)="(\w+:)?//', response.text)


def test_no_path_in_a_request_is_read(client, tmp_path):
    job = tmp_path / "job.yaml"
    job.write_text("code: aci-318-19\ninputs: {h: 8 in}\n")
    for name in (str(job), "../examples/slab.yaml"):
        assert "no example" in client.post("/edit/example", json={"value": name}).json["error"]
    for name, content in (("a.yaml", str(job)), ("a.json", f'{{"format": 1, "job": "{job.as_posix()}"}}')):
        response = client.post(f"/open?name={name}", data=content, content_type="application/octet-stream")
        assert "holds no job" in response.json["error"]
    response = client.post("/open", query_string={"name": str(job)}, data=b"", content_type="application/octet-stream")
    assert response.status_code == 400
    for name in ("../app.py", "..%2Fapp.py", "..%5Capp.py"):
        assert client.get(f"/assets/{name}").status_code == 404


@pytest.mark.parametrize(
    "change",
    [{"inputs": []}, {"inputs": {"h": 8}}, {"units": "cubits"}, {"studies": {"inputs": {}}}, {"x": ""}, {"code": 1}],
)
def test_a_malformed_draft_gets_a_message(client, slab, change):
    response = client.post("/view", json={"draft": slab | change})
    assert (response.status_code, response.json["error"][:23]) == (400, "The form cannot be read")


@pytest.mark.parametrize("body", ["[]", "{", "[" * 100_000], ids=["list", "cut", "deep"])
def test_malformed_json_gets_a_message(client, body):
    assert client.post("/view", data=body, content_type="application/json").status_code == 400


def test_the_page_names_no_edition_member_or_quantity():
    library = load_library()
    book = library.rulebook("aci-440.11-22", "one-way-slab")
    names = {*library.editions, *(m for m in library.members if "-" in m), *(q for q in book.quantities if "_" in q)}
    for path in Path(web.__file__).parent.rglob("*.*"):
        if path.suffix != ".pyc":
            assert not names & set(re.findall(r"\w[\w.-]*\w", path.read_text(encoding="utf-8"))), path


def test_a_taken_port_gets_a_plain_message(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = run("serve", "--port", port, "--no-browser")
    assert result.exit_code == 2
    assert f"port {port} is already in use" in result.output


def test_serve_prints_a_loopback_address_at_once():
    command = [sys.executable, "-c", "from frprules.cli import main; main()", "serve", "--port", "0"]
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
            with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(address, timeout=20) as response:
                assert b"<title>frprules" in response.read()
        finally:
            server.terminate()
