#let facts = (
  title: {{ document.title }},
  short-title: {{ document.title|shortened }},
  subtitle: {{ document.subtitle }},
  kind: {{ document.kind }},
  paper: {{ ("us-letter" if document.paper == "letter" else document.paper)|quoted }},
  seal: {{ document.seal|int }} == 1,
  preliminary: {{ document.preliminary|int }} == 1,
  has-cover: {{ document.cover|int }} == 1,
  is-package: {{ document.is_package|int }} == 1,
  firm: {{ firm.name|quoted }},
  logo: {% if firm.logo %}"logo.png"{% else %}none{% endif %},
  program: {{ program|quoted }},
  project: ({% for key, value in project.items() %}{{ key|quoted }}: {{ value|quoted }}, {% endfor %}),
  short: ({% for key, value in project.items() %}{{ key|quoted }}: {{ value|shortened(70 if key == "name" else 30)|quoted }}, {% endfor %}),
  labels: ({% for key, value in labels.items() %}{{ key|quoted }}: {{ value|quoted }}, {% endfor %}),
  index: ({% for h in index %}({{ h.level }}, {{ h.number }}, {{ h.text }}, label({{ h.anchor|quoted }})), {% endfor %}),
)
#set document(title: {{ document.title|quoted }}, author: {{ (firm.name or project.originator)|quoted }}, date: none)
{% if document.record %}
#pdf.attach("frprules-record.json", mime-type: "application/json", description: "The calculation record")
{% endif %}
{% include "theme.typ" %}

// From the first that finds no room on this sheet, pictures float to the next, and text fills the gap.
#let further-pictures(..pictures) = context {
  let room = page.height - here().position().y - 18mm
  for shown in pictures.pos() {
    room -= measure(shown, width: page.width - 28mm).height + 10pt
    if room > 0pt { shown } else { place(top + center, float: true, clearance: 10pt, shown) }
  }
}

#show: sheets
#if facts.has-cover { cover() } else { opening() }
{% macro each(items) %}({% for item in items %}{{ item }}, {% endfor %}){% endmacro %}
{% for block in blocks %}
{% set kind = block|kind %}
{% if kind == "Step" %}
#step({{ block.number }}, {{ block.anchor|quoted }}, {{ block.title }}, status: {{ block.status|quoted }},
  {% if block.provision %}provision: {{ block.provision }}, {% endif %}{% if block.outcome %}outcome: {{ block.outcome }}, {% endif %}
  reasons: {{ each(block.reasons) }}, lines: {{ each(block.lines|broken|map("display")) }}, remarks: {{ each(block.remarks) }}, citation: {{ each(block.citation) }})
{% elif kind == "Heading" %}
#section({{ block.level }}, {{ block.number|quoted }}, {{ block.text }}, {{ block.anchor|quoted }}, {{ block.listed|int }} == 1)
{% elif kind == "Paragraph" %}
#paragraph({{ block.text }}, {{ block.small|int }} == 1{% if not loop.last and loop.nextitem|kind == "Table" %}, leads: true{% endif %})
{% elif kind == "Bullets" %}
#list(..{{ each(block.items) }})
{% elif kind == "Banner" %}
#banner({{ block.status|quoted }}, {{ block.label|quoted }}, {{ block.text }})
{% elif kind == "Table" %}
#data-table({{ each(block.shares) }}, ({% for column in block.columns %}{{ column.align|quoted }}, {% endfor %}),
  {% if block.has_header %}{{ each(block.columns|map(attribute="title")) }}{% else %}(){% endif %}, (
{% for row in block.rows %}
  ({{ row.anchor|quoted }}, {{ each(row.cells) }}),
{% endfor %}
))
{% elif kind == "Equation" %}
#equation-lines({{ each(block.lines|broken|map("display")) }})
{% elif kind == "Picture" %}
{% set opens = loop.first or loop.previtem|kind != "Picture" %}
{% set closes = loop.last or loop.nextitem|kind != "Picture" %}
{% if opens %}#{% endif %}picture("figure-{{ loop.index0 }}.svg", {{ block.width_mm }}mm, {{ block.title }}){% if not opens %},{% endif %}

{% if opens and not closes %}#further-pictures({% elif closes and not opens %}){% endif %}

{% elif kind == "PageBreak" %}
#pagebreak(weak: true)
{% endif %}
{% endfor %}
