{% set colours = {"pass": "1D6B3C", "fail": "B3261E", "incomplete": "8F5400"} %}
{% set shades = {"pass": "F0F7F2", "fail": "FCF1F0", "incomplete": "FDF6E9", "not-applicable": "F1F4F7"} %}
{% macro paragraph(text, style="Normal", properties="") %}
<w:p><w:pPr><w:pStyle w:val="{{ style|attribute }}"/>{{ properties|safe }}</w:pPr>{{ text }}</w:p>
{%- endmacro %}
{% macro run(text, properties="") %}
<w:r><w:rPr>{{ properties|safe }}</w:rPr><w:t xml:space="preserve">{{ text|attribute }}</w:t></w:r>
{%- endmacro %}
{% macro quiet(text) %}{{ run(text, '<w:color w:val="525B66"/>') }}{% endmacro %}
{% macro field(code) %}<w:fldSimple w:instr="{{ code|attribute }}">{{ run("–") }}</w:fldSimple>{% endmacro %}
{% macro sheet_number() %}{{ field("PAGE") }}{{ run(" of ") }}{{ field("NUMPAGES") }}{% endmacro %}
{% macro marked(anchor) %}
{% if anchor %}<w:bookmarkStart w:id="{{ anchor|bookmark_id }}" w:name="{{ anchor|bookmark }}"/><w:bookmarkEnd w:id="{{ anchor|bookmark_id }}"/>{% endif %}
{% endmacro %}
{% macro equations(lines) %}
{% for chain in lines %}
{% set whole = chain.whole|default(chain) %}
{% if document.is_compact and whole.is_flat %}
{{ paragraph(chain|flat, "Equation", '<w:ind w:left="400" w:hanging="280"/>') }}
{% else %}
{% for line in [chain]|broken %}
<w:p><w:pPr><w:pStyle w:val="Equation"/></w:pPr><m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>{{ line|display }}</m:oMathPara></w:p>
{% endfor %}
{% endif %}
{% endfor %}
{% endmacro %}
{% macro gap(points) %}
<w:p><w:pPr><w:spacing w:after="0" w:line="{{ points * 20 }}" w:lineRule="exact"/></w:pPr></w:p>
{%- endmacro %}
{% macro open_table(shares, sides) %}
<w:tbl><w:tblPr><w:tblW w:w="{{ (width * shares|sum)|int }}" w:type="dxa"/><w:tblBorders>
{% for side in sides %}<w:{{ side|attribute }} w:val="single" w:sz="4" w:space="0" w:color="C3C9D1"/>{% endfor %}
</w:tblBorders><w:tblLayout w:type="fixed"/>
<w:tblCellMar><w:left w:w="70" w:type="dxa"/><w:right w:w="70" w:type="dxa"/></w:tblCellMar></w:tblPr>
<w:tblGrid>{% for share in shares %}<w:gridCol w:w="{{ (width * share)|int }}"/>{% endfor %}</w:tblGrid>
{% endmacro %}
{% macro cell(share, span=1, fill="", properties="") %}
<w:tc><w:tcPr><w:tcW w:w="{{ (width * share)|int }}" w:type="dxa"/>{% if span > 1 %}<w:gridSpan w:val="{{ span }}"/>{% endif %}
{{ properties|safe }}{% if fill %}<w:shd w:val="clear" w:color="auto" w:fill="{{ fill|attribute }}"/>{% endif %}
</w:tcPr>{{ caller() }}</w:tc>
{% endmacro %}
{% set preliminary = run("PRELIMINARY – NOT FOR CONSTRUCTION", '<w:b/><w:color w:val="B3261E"/>') if document.preliminary else "" %}
{% set keep = "<w:keepNext/>" %}

{% if part == "header" %}
{% set shares = [0.13, 0.34, 0.21, 0.17, 0.15] if logo else [0.47, 0.21, 0.17, 0.15] %}
{{ open_table(shares, ["top", "left", "bottom", "right", "insideH", "insideV"]) }}
{% for fields in [
  [("Project", project.name), ("Project no.", project.number), ("Revision", project.revision), ("Sheet", "")],
  [("Subject", document.title), ("By", project.originator), ("Checked", project.checker), ("Date", project.date)]] %}
{% set is_first = loop.first %}
<w:tr>
{% if logo %}{% call cell(shares[0], properties='<w:vMerge w:val="restart"/>' if is_first else "<w:vMerge/>") %}{{ paragraph(logo if is_first else "", "Header", '<w:spacing w:before="60"/>') }}{% endcall %}{% endif %}
{% for label, value in fields %}
{% call cell(shares[-loop.revindex]) %}
{{ paragraph(quiet(label ~ " ") + (sheet_number() if label == "Sheet" else run(value|shortened, "")), "Header", '<w:spacing w:before="40" w:after="40"/>') }}
{% endcall %}
{% endfor %}
</w:tr>
{% endfor %}
</w:tbl>{{ gap(6) }}

{% elif part == "footer" %}
<w:p><w:pPr><w:pStyle w:val="Footer"/><w:tabs><w:tab w:val="center" w:pos="{{ (width / 2)|int }}"/><w:tab w:val="right" w:pos="{{ width|int }}"/></w:tabs></w:pPr>
{{ firm.name ~ " · " if firm.name else "" }}{{ program }}<w:r><w:tab/></w:r>{{ preliminary }}<w:r><w:tab/></w:r>{{ run("Sheet ") }}{{ sheet_number() }}</w:p>

{% else %}
{% if document.cover %}
<w:p>{{ logo }}{{ run(("  " if logo else "") ~ firm.name, '<w:b/><w:sz w:val="26"/>') }}</w:p>
{{ paragraph(preliminary, "Normal", '<w:spacing w:after="400"/><w:jc w:val="right"/>') }}
{% endif %}
{{ paragraph(document.kind|upper, "Remark") }}
{{ paragraph(document.title if document.cover else run(document.title, '<w:sz w:val="30"/>'), "Title") }}
{{ paragraph(document.subtitle, "Subtitle", "" if document.cover else '<w:spacing w:after="0"/>') }}
{% if document.cover or document.seal %}
{% set shares = [0.14, 0.34, 0.22, 0.3] if document.seal else [0.14, 0.64, 0.22] %}
{{ open_table(shares, ["top", "bottom", "insideH"]) }}
{% for key, label in labels.items() %}
{% set roomy = '<w:spacing w:before="90" w:after="90"/>' %}
{% set is_signed = key in ("originator", "checker") %}
<w:tr>
{% call cell(shares[0]) %}{{ paragraph(quiet(label), "Normal", roomy) }}{% endcall %}
{% call cell(shares[1] if is_signed else shares[1] + shares[2], 1 if is_signed else 2) %}{{ paragraph(project[key], "Normal", roomy) }}{% endcall %}
{% if is_signed %}{% call cell(shares[2]) %}{{ paragraph(quiet("Initials"), "Normal", roomy) }}{% endcall %}{% endif %}
{% if document.seal %}
{% set frame = '<w:tcBorders><w:left w:val="single" w:sz="4" w:color="C3C9D1"/><w:right w:val="single" w:sz="4" w:color="C3C9D1"/></w:tcBorders>' %}
{% set is_first = loop.first %}
{% call cell(shares[3], properties=('<w:vMerge w:val="restart"/>' if is_first else "<w:vMerge/>") ~ frame) %}{{ paragraph("Seal" if is_first else "", "Remark") }}{% endcall %}
{% endif %}
</w:tr>
{% endfor %}
</w:tbl>{{ gap(12) }}
{% else %}
{% for key in ("location", "client") if project[key] %}{{ paragraph(labels[key] ~ ": " ~ project[key]) }}{% endfor %}
{% endif %}
{% if document.cover %}
{{ paragraph(run("Index", '<w:b/><w:color w:val="1F3A5F"/><w:sz w:val="24"/>')) }}
{% for heading in index %}
{% set indent = 0 if heading.level == 1 else 340 %}
<w:p><w:pPr><w:tabs><w:tab w:val="left" w:pos="{{ 880 if indent else 340 }}"/><w:tab w:val="right" w:leader="dot" w:pos="{{ width|int }}"/></w:tabs><w:ind w:left="{{ indent }}"/></w:pPr>
<w:hyperlink w:anchor="{{ heading.anchor|bookmark }}">{{ heading.number }}<w:r><w:tab/></w:r>{{ run(heading.text, "<w:b/>" if heading.level == 1 else "") }}</w:hyperlink>
<w:r><w:tab/></w:r>{{ field("PAGEREF " ~ heading.anchor|bookmark) }}</w:p>
{% endfor %}
{% endif %}
{% for block in blocks %}
{% set kind = block|kind %}
{% set starts_page = document.cover if loop.first else loop.previtem|kind == "PageBreak" %}
{% if starts_page and kind != "Heading" %}{{ paragraph("", "Normal", "<w:pageBreakBefore/>") }}{% endif %}
{% if kind == "Step" %}
{% set fill = shades.get(block.status, "") %}
{% if loop.first or loop.previtem|kind != "Step" %}{{ open_table([0.045, 0.815, 0.14], ["top", "bottom", "insideH"]) }}{% endif %}
<w:tr>{% if block.lines|length <= 8 %}<w:trPr><w:cantSplit/></w:trPr>{% endif %}
{% call cell(0.045, fill=fill) %}{{ paragraph(marked(block.anchor) + quiet(block.number), "Cell") }}{% endcall %}
{% call cell(0.815, fill=fill) %}
<w:p><w:pPr><w:pStyle w:val="Cell"/></w:pPr>{{ block.title }}{{ run(".") }}
{% if block.provision %}{{ run(" ") }}{{ quiet(block.provision) if block.provision is string else block.provision }}{% endif %}
{% for reason in block.reasons %}{{ run(" ") }}{{ reason }}{% endfor %}</w:p>
{{ equations(block.lines) }}
{% for remark in block.remarks %}{{ paragraph(remark, "Remark") }}{% endfor %}
{% if block.outcome %}{{ paragraph(block.outcome, "Cell") }}{% endif %}
{% endcall %}
{% call cell(0.14, fill=fill, properties='<w:tcBorders><w:left w:val="single" w:sz="4" w:color="C3C9D1"/></w:tcBorders>') %}
{% for line in block.citation or [""] %}{{ paragraph(line, "Citation") }}{% endfor %}
{% endcall %}
</w:tr>
{% if loop.last or loop.nextitem|kind != "Step" %}</w:tbl>{{ gap(1) }}{% endif %}
{% elif kind == "Heading" %}
<w:p><w:pPr><w:pStyle w:val="Heading{{ block.level }}"/>{% if starts_page %}<w:pageBreakBefore/>{% endif %}
{% if block.level == 1 %}<w:pBdr><w:bottom w:val="single" w:sz="6" w:space="2" w:color="1F3A5F"/></w:pBdr>{% endif %}
</w:pPr>{{ marked(block.anchor) }}{{ (block.number ~ "  " ~ block.text)|trim }}</w:p>
{% elif kind == "Paragraph" %}
{{ paragraph(block.text, "Remark" if block.small else "Normal") }}
{% elif kind == "Bullets" %}
{% for item in block.items %}{{ paragraph(item, "ListBullet") }}{% endfor %}
{% elif kind == "Banner" %}
{{ open_table([1], []) }}
<w:tr>{% call cell(1, fill=shades.get(block.status, "")) %}
<w:p><w:pPr><w:spacing w:before="100" w:after="100"/></w:pPr>
{{ run(block.label ~ "  ", '<w:b/><w:color w:val="' ~ colours.get(block.status, "525B66") ~ '"/><w:sz w:val="26"/>') }}{{ block.text }}</w:p>
{% endcall %}</w:tr></w:tbl>{{ gap(5) }}
{% elif kind == "Table" and block.rows %}
{% set shares = block.shares %}
{{ open_table(shares, ["bottom", "insideH"]) }}
{% if block.has_header %}
<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>
{% for column in block.columns %}
{% call cell(shares[loop.index0]) %}{{ paragraph(run(column.title, "<w:b/>") if column.title is string else [column.title, " "], "Cell", keep ~ '<w:jc w:val="' ~ column.align ~ '"/>') }}{% endcall %}
{% endfor %}
</w:tr>
{% endif %}
{% for row in block.rows %}
<w:tr><w:trPr><w:cantSplit/></w:trPr>
{% if row.cells|length == 1 and shares|length > 1 %}
{% call cell(1, shares|length, "EEF1F5") %}{{ paragraph(run(row.cells[0], "<w:b/>") if row.cells[0] is string else row.cells[0], "Cell", keep) }}{% endcall %}
{% else %}
{% for text in row.cells %}
{% set position = loop.index0 %}
{% call cell(shares[position]) %}
<w:p><w:pPr><w:pStyle w:val="Cell"/><w:jc w:val="{{ block.columns[position].align|attribute }}"/></w:pPr>
{{ marked(row.anchor) if position == 0 else "" }}{{ text }}{{ " " if text|kind in ("Box", "list") else "" }}</w:p>
{% endcall %}
{% endfor %}
{% endif %}
</w:tr>
{% endfor %}
</w:tbl>{{ gap(5) }}
{% elif kind == "Equation" %}
{{ equations(block.lines) }}
{% elif kind == "Picture" %}
{{ paragraph(pictures[loop.index0], "Normal", keep ~ '<w:jc w:val="center"/>') }}
{{ paragraph(block.title, "Caption", '<w:jc w:val="center"/>') }}
{% endif %}
{% endfor %}
{% endif %}
