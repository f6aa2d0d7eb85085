- name: nil elements without a declaration
  inputs: &shared1
    payload.json: |
      {"patient":{"mrn":"000123","name":[{"use":"official","family":"van der Berg","given":["Jan","P."]},{"use":"nick","given":["JP"]}],"birth":"1980-07-04","weight":"81.50","allergies":null},
      "visits":[{"no":2,"at":"2022-11-06T01:30:00-04:00","codes":"A01|B20.1||","cost":120,"paid":"120.00"},{"no":1,"at":"2022-01-09T23:10:00+09:00","codes":"","cost":0.1,"paid":null},{"no":10,"at":"2023-06-30T12:00:00Z","codes":"Z00","cost":1999.999,"paid":"0"}],
      "hl7":"MSH|^~\\&|LAB|H1\rPID|1||123^^^H1||Berg^Jan\rOBX|1|NM|GLU||5.40|mmol/L\rOBX|2|ST|NOTE||ok","payloadAsText":"{\"a\":[1,{\"b\":\"c\"}]}","columns":["id","tag"],"rows":[[1,"a"],[2,null],[3]]}
  script: |
    %dw 2.0
    output application/xml inlineCloseOn="never", skipNullOn="attributes"
    fun nillable(name, v) = if (v == null) { (name) @(xsi#nil: true): null } else { (name): v }
    ---
    Patient @(mrn: payload.patient.mrn as Number, x: payload.nope): {
      (nillable("Allergies", payload.patient.allergies)),
      (nillable("Weight", payload.patient.weight as Number)),
      Given: payload.patient.name.given reduce ($$ ++ $),
      Empty: {}
    }
  out: |-
    <?xml version='1.0' encoding='UTF-8'?>
    <Patient mrn="123">
      <Allergies xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"></Allergies>
      <Weight>81.5</Weight>
      <Given>Jan</Given>
      <Given>P.</Given>
      <Given>JP</Given>
      <Empty></Empty>
    </Patient>
- name: helpers declared before their settings
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json skipNullOn="elements"
    var label = (v) -> prefix ++ pad(v.no)
    var pad = (n) -> n as String {format: width}
    var prefix = "V-"
    var width = "000"
    ---
    payload.visits orderBy $.no map { id: label($), paid: $.paid }
  out: |-
    [
      {
        "id": "V-001",
        "paid": null
      },
      {
        "id": "V-002",
        "paid": "120.00"
      },
      {
        "id": "V-010",
        "paid": "0"
      }
    ]
- name: typed lambdas as the editor writes them
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json
    ---
    payload.visits
      filter ((visit: Object, index: Number) -> visit.cost > 0)
      map ((visit: Object, index: Number) -> visit mapObject ((value: Any, key: String, i: Number) -> {
        (upper(key)): value,
        (isCodes: true) if (key == "codes")
      }))
  out: |-
    [
      {
        "NO": 2,
        "AT": "2022-11-06T01:30:00-04:00",
        "CODES": "A01|B20.1||",
        "COST": 120,
        "PAID": "120.00"
      },
      {
        "NO": 1,
        "AT": "2022-01-09T23:10:00+09:00",
        "CODES": "",
        "COST": 0.1,
        "PAID": null
      },
      {
        "NO": 10,
        "AT": "2023-06-30T12:00:00Z",
        "CODES": "Z00",
        "COST": 1999.999,
        "PAID": "0"
      }
    ]
- name: HL7 segments split
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json
    var segs = payload.hl7 splitBy "\r" map ($ splitBy "|")
    fun seg(n) = segs filter $[0] == n
    ---
    {
      enc: seg("MSH")[0][1],
      name: seg("PID")[0][5] splitBy "^",
      id: (seg("PID")[0][3] splitBy /\^/)[0],
      obs: seg("OBX") map { ($[3]): if ($[2] == "NM") $[5] as Number else $[5], (unit: $[6]) if ($[6]?) },
      again: segs map ($ joinBy "|") joinBy "\r"
    }
  out: |-
    {
      "enc": "^~\\&",
      "name": [
        "Berg",
        "Jan"
      ],
      "id": "123",
      "obs": [
        {
          "GLU": 5.4,
          "unit": "mmol/L"
        },
        {
          "NOTE": "ok"
        }
      ],
      "again": "MSH|^~\\&|LAB|H1\rPID|1||123^^^H1||Berg^Jan\rOBX|1|NM|GLU||5.40|mmol/L\rOBX|2|ST|NOTE||ok"
    }
- name: rows and columns zipped
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json indent=false
    ---
    {
      a: payload.rows map (row) -> { (payload.columns map { ($): row[$$] }) },
      b: payload.rows map ((row) -> payload.columns zip row reduce ((p, o = {}) -> o ++ (p[0]): p[1])),
      c: payload.rows map { ($ map ((v, i) -> (payload.columns[i]): v)) },
      inner: read(payload.payloadAsText, "application/json").a[1].b,
      unquoted: payload.payloadAsText replace "\"" with "" replace /[{}\[\]]/ with ""
    }
  out: '{"a": [{"id": 1,"tag": "a"},{"id": 2,"tag": null},{"id": 3,"tag": null}],"b": [{"id": 1,"tag": "a"},{"id": 2,"tag": null},{"id": 3}],"c": [{"id": 1,"tag": "a"},{"id": 2,"tag": null},{"id": 3}],"inner": "c","unquoted": "a:1,b:c"}'
- name: a balance by month
  inputs: *shared1
  script: |
    %dw 2.0
    output application/csv separator=";" , quoteHeader=true
    fun month(v) = (v.at as DateTime >> "America/New_York") as String {format: "yyyy-MM"}
    ---
    payload.visits groupBy month($) orderBy $$ pluck (vs, m) -> {
        Month: m,
        Name: (m ++ "-01") as Date as String {format: "MMMM ''yy"},
        Due: (sum(vs.cost) - sum(vs map ($.paid default 0) as Number)) as String {format: "0.00"} replace "." with ",",
        Codes: flatten(vs.codes map ($ splitBy "|")) - "" joinBy ";"
    }
  out: |
    "Month";"Name";"Due";"Codes"
    2022-01;January '22;0,10;
    2022-11;November '22;0,00;A01\;B20.1
    2023-06;June '23;2000,00;Z00
- name: compound interest
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json
    var rate = payload.visits[1].cost / 12
    fun grow(p, n) = p * ((1 + rate) pow n)
    ---
    {
      exact: grow(100, 3),
      cents: grow(100, 24) as String {format: "#.##"} as Number,
      fixed: 1000 * (1.05 pow 20),
      bmi: payload.patient.weight / (1.8 pow 2)
    }
  out: |-
    {
      "exact": 102.5208912037037037037037037037037036020300925925925925925925925925925926262037037037037037037037037037037037,
      "cents": 122.04,
      "fixed": 2653.297705144420133945430765151978,
      "bmi": 25.15432098765432098765432098765432
    }
- name: an identifier cut into groups
  inputs: *shared1
  script: |
    %dw 2.0
    import * from dw::core::Strings
    output application/json indent=false
    var id = payload.patient.mrn ++ "4567890"
    ---
    [ id splitBy /(?<=\G.{4})/ joinBy "-", flatten(id scan /.{1,4}/), id substringEvery 4,
      0 to floor((sizeOf(id) - 1) / 4) map substring(id, $ * 4, $ * 4 + 4),
      id as Number as String {format: "#,####"}, id[0 to 2] ++ ("*" repeat sizeOf(id) - 3) ]
  out: '["0001-2345-6789-0",["0001","2345","6789","0"],["0001","2345","6789","0"],["0001","2345","6789","0"],"12,3456,7890","000**********"]'
- name: dates rewritten wherever they stand
  inputs: *shared1
  script: |
    %dw 2.0
    import mapLeafValues from dw::util::Tree
    import try from dw::Runtime
    output application/json indent=false
    fun show(d: Date) = d as String {format: "d MMM yyyy"}
    fun show(d: DateTime) = d as String {format: "d MMM yyyy HH:mm O"}
    ---
    (payload - "hl7" - "rows" - "payloadAsText") mapLeafValues ((v, path) ->
      if (v is String and (v matches /\d{4}-\d\d-\d\d.*/)) (if (v contains "T") show(v as DateTime) else show(v)) else v)
  out: '{"patient": {"mrn": "000123","name": [{"use": "official","family": "van der Berg","given": ["Jan","P."]},{"use": "nick","given": ["JP"]}],"birth": "4 Jul 1980","weight": "81.50","allergies": null},"visits": [{"no": 2,"at": "6 Nov 2022 01:30 GMT-4","codes": "A01|B20.1||","cost": 120,"paid": "120.00"},{"no": 1,"at": "9 Jan 2022 23:10 GMT+9","codes": "","cost": 0.1,"paid": null},{"no": 10,"at": "30 Jun 2023 12:00 GMT","codes": "Z00","cost": 1999.999,"paid": "0"}],"columns": ["id","tag"]}'
- name: the first of several
  inputs: *shared1
  script: |
    %dw 2.0
    import firstWith from dw::core::Arrays
    output application/json indent=false
    fun coalesce(xs) = xs firstWith (not isEmpty($))
    var names = payload.patient.name
    ---
    {
      official: (names filter $.use == "official")[0].family default "",
      nick: names[?($.use == "nick")].given[0][0], maiden: names[?($.use == "maiden")][0].family default null,
      any: coalesce([payload.patient.allergies, "", [], names[1].family, names[0].family]),
      title: names[0].family splitBy " " map (if (["van", "der"] contains $) $ else upper($)) joinBy " ",
      latest: (payload.visits orderBy $.at as DateTime)[-1].no, byText: (payload.visits orderBy $.no as String).no
    }
  out: '{"official": "van der Berg","nick": "JP","maiden": null,"any": "van der Berg","title": "van der BERG","latest": 10,"byText": [1,10,2]}'
- name: a feed as JSON
  inputs: &shared2
    payload.xml: |
      <rss version="2.0" xmlns:media="urn:media"><channel><title>News</title>
      <item><title><![CDATA[A & B]]></title><pubDate>Mon, 02 Jan 2023 15:04:05 +0100</pubDate><category>x</category><category domain="d">y</category><media:thumb url="a.png" w="10"/><description>&lt;p&gt;Hello &lt;b&gt;you&lt;/b&gt;&lt;/p&gt;</description></item>
      <item><title>Second</title><pubDate>Sun, 01 Jan 2023 00:00:00 +0000</pubDate><category>x</category><description/></item>
      </channel></rss>
  script: |
    %dw 2.0
    ns m urn:media
    output application/json
    fun text(html) = html default "" replace /<[^>]+>/ with ""
    ---
    payload.rss.channel.*item
      orderBy ($.pubDate as DateTime {format: "EEE, dd MMM yyyy HH:mm:ss Z"})
      map {
        title: $.title,
        at: $.pubDate as DateTime {format: "EEE, dd MMM yyyy HH:mm:ss Z"} >> "UTC",
        tags: $.*category map ($ ++ (if ($.@domain?) "@" ++ $.@domain else "")),
        image: $.m#thumb.@, text: text($.description)
      }
  out: |-
    [
      {
        "title": "Second",
        "at": "2023-01-01T00:00:00Z",
        "tags": [
          "x"
        ],
        "image": null,
        "text": ""
      },
      {
        "title": "A & B",
        "at": "2023-01-02T14:04:05Z",
        "tags": [
          "x",
          "y@d"
        ],
        "image": {
          "url": "a.png",
          "w": "10"
        },
        "text": "Hello you"
      }
    ]
- name: a feed inside a default namespace
  inputs: *shared2
  script: |
    %dw 2.0
    output application/xml
    var atom = { uri: "http://www.w3.org/2005/Atom", prefix: "" } as Namespace
    ---
    atom#feed: {
      atom#title @("type": "text"): payload.rss.channel.title,
      (payload..*item map atom#entry: {
        atom#title: $.title,
        atom#source: $
      })
    }
  out: |-
    <?xml version='1.0' encoding='UTF-8'?>
    <feed xmlns="http://www.w3.org/2005/Atom">
      <title type="text">News</title>
      <entry>
        <title><![CDATA[A & B]]></title>
        <source>
          <title xmlns=""><![CDATA[A & B]]></title>
          <pubDate xmlns="">Mon, 02 Jan 2023 15:04:05 +0100</pubDate>
          <category xmlns="">x</category>
          <category xmlns="" domain="d">y</category>
          <media:thumb xmlns:media="urn:media" url="a.png" w="10"/>
          <description xmlns="">&lt;p>Hello &lt;b>you&lt;/b>&lt;/p></description>
        </source>
      </entry>
      <entry>
        <title>Second</title>
        <source>
          <title xmlns="">Second</title>
          <pubDate xmlns="">Sun, 01 Jan 2023 00:00:00 +0000</pubDate>
          <category xmlns="">x</category>
          <description xmlns=""/>
        </source>
      </entry>
    </feed>
- name: two feeds compared
  inputs: *shared2
  script: |
    %dw 2.0
    import diff from dw::util::Diff
    output application/json
    var changed = payload update {
      case .rss.@version -> "2.1"
      case .rss.channel.*item -> $ update { case .title -> upper($) }
    }
    ---
    diff(changed, payload).diffs map "$($.path): $($.expected) became $($.actual)"
  out: |-
    [
      "(root).#rss.@.version: \"2.0\" became \"2.1\"",
      "(root).#rss.#channel.#item.#title: \"Second\" became \"SECOND\""
    ]
- name: categories counted in XML
  inputs: *shared2
  script: |
    %dw 2.0
    output text/xml encoding="UTF-8", indent=false, writeDeclaration=true
    ---
    summary @(of: payload.rss.channel.title, version: payload.rss.@version as Number): {
      (payload..*category groupBy $ mapObject (v, k, i) -> {
        category @(rank: i + 1, name: k): sizeOf(v)
      }),
      withImage: sizeOf(payload..*item filter $.thumb?),
      titles: payload..*item.title joinBy ", " as CData
    }
  out: "<?xml version='1.0' encoding='UTF-8'?><summary of=\"News\" version=\"2\"><category rank=\"1\" name=\"x\">2</category><category rank=\"2\" name=\"y\">1</category><withImage>1</withImage><titles>A &amp; B, Second</titles></summary>"
