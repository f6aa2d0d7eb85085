- name: the editor's generated mapping
  inputs: &shared1
    payload.json: |
      {"data":{"items":[{"id":1,"type":"A","name":"Widget","price":"19.990","qty":2,"dims":{"w":1.0,"h":2.50},"labels":["x","y"],"active":"Y"},{"id":2,"type":"B","name":" gadget pro ","price":5,"qty":0,"dims":null,"labels":[],"active":"N"},{"id":3,"type":"A","name":null,"price":null,"qty":-1,"labels":null,"active":""}],"next":null,"first-name":"Kai","@id":"u1","1":"one"}}
  script: |
    %dw 2.0
    output application/json
    ---
    {
    	items: payload.data.items map ( item , indexOfItem ) -> {
    		id: item.id as String default "",
    		"type": item."type",
    		(name: item.name) if(item.name != null),
    		price: item.price as Number default 0,
    		labels: item.labels default [] map ( label , indexOfLabel ) -> label,
    		dims: {
    			w: item.dims.w as String {format: "#.00"} default null
    		}
    	}
    } as Object {
    	class : "com.example.Catalog"
    }
  out: "{\n  \"items\": [\n    {\n      \"id\": \"1\",\n      \"type\": \"A\",\n      \"name\": \"Widget\",\n      \"price\": 19.99,\n      \"labels\": [\n        \"x\",\n        \"y\"\n      ],\n      \"dims\": {\n        \"w\": \"1.00\"\n      }\n    },\n    {\n      \"id\": \"2\",\n      \"type\": \"B\",\n      \"name\": \" gadget pro \",\n      \"price\": 5,\n      \"labels\": [\n       \ \n      ],\n      \"dims\": {\n        \"w\": null\n      }\n    },\n    {\n      \"id\": \"3\",\n      \"type\": \"A\",\n      \"price\": 0,\n      \"labels\": [\n       \ \n      ],\n      \"dims\": {\n        \"w\": null\n      }\n    }\n  ]\n}"
- name: no spaces at all
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json indent=false
    var a=payload.data.items
    fun f(x)=x*2-1
    ---
    {n:sizeOf(a)-1,m:a map(x,i)->f(x.id)+i,k:a filter($.qty>0)map($.name++"!"),
    z:if(a[0].qty>=2)"y"else"n",w:a[0].qty -1,v:a[-1].qty*-1,u:(a.id)joinBy"-",
    t:!(a[1].qty==0)or(true),s:a[0].id as String++"x",r:[1,2]--[1],q:1- -1}
  out: '{"n": 2,"m": [1,4,7],"k": ["Widget!"],"z": "y","w": 1,"v": 1,"u": "1-2-3","t": true,"s": "1x","r": [2],"q": 2}'
- name: a line break after everything
  inputs: *shared1
  script: |
    %dw 2.0
    output
      application/json
      indent=false
    var
      items
      =
      payload
      .data
      .items
    fun
      total(
        xs
      )
      =
      sum(
        xs.qty
      )
    ---
    items
    map
    (
    item
    )
    ->
    {
    id
    :
    item.id
    +
    total(items)
    ,
    ok:
    if
    (item.qty
    >
    0)
    true
    else
    false
    }
  out: '[{"id": 2,"ok": true},{"id": 3,"ok": false},{"id": 4,"ok": false}]'
- name: surplus parentheses and commas
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json
    var f = ((a) -> (a))
    ---
    (({
      a: (((payload).data).items)[(0)].id,
      ("b"): [(1), (2), ],
      c: (payload.data.items map (((i) -> ({ (id: (i.id)), })))),
      ({ d: f((4)) }),
      ((payload.data.items[0].dims)),
      (e: 1) if ((true)),
      g: [(1) if false, ({ h: 2 }) if (true), (null) if true],
    }))
  out: |-
    {
      "a": 1,
      "b": [
        1,
        2
      ],
      "c": [
        {
          "id": 1
        },
        {
          "id": 2
        },
        {
          "id": 3
        }
      ],
      "d": 4,
      "w": 1,
      "h": 2.5,
      "e": 1,
      "g": [
        {
          "h": 2
        },
        null
      ]
    }
- name: keywords and odd names as keys
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json indent=false
    var type_ = "t"
    var input_ = 1
    var iffy = 2
    var notes = 3
    var order = 4
    var asOf = 5
    var nullable = 6
    var done = 7
    ---
    { 'type': payload.data.items."type", "default": type_, match: input_, update: iffy, to: notes, from: order, map: asOf + nullable + done,
      first: payload.data."first-name", at: payload.data.'@id', one: payload.data."1", pos: payload.data[1], "": 0, "a b": 1, "1": 2 }
  out: '{"type": ["A","B","A"],"default": "t","match": 1,"update": 2,"to": 3,"from": 4,"map": 18,"first": "Kai","at": "u1","one": "one","pos": null,"": 0,"a b": 1,"1": 2}'
- name: default in long chains
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json indent=false
    ---
    payload.data.items map [
      $.name default "" ++ "!",
      "<" ++ $.name default "?" ++ ">",
      $.price default 0 * 2,
      $.price as Number default 0 + 1,
      $.labels default ["none"] joinBy ",",
      upper($.name) default $.nick default "anon",
      $.dims.w default 0 > 0,
      ($.price * $.qty) default -1,
      sizeOf($.labels) default 0
    ]
  out: '[["Widget!","<Widget>","19.990",19.99,"x,y","WIDGET",1,39.98,2],[" gadget pro !","< gadget pro >",5,5,""," GADGET PRO ",false,0,0],["!","?>",0,1,"none","anon",false,-1,0]]'
- name: conditions without parentheses
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json indent=false
    ---
    payload.data.items
      filter $.qty >= 0 or $.active == "" and not $.id == 1
      map (if ($.active == "Y") $ ++ {on: true} else if ($.active == "N") $ - "dims" - "labels" else {id: $.id})
      map ((x) -> if (x.on default false) x.name else x.id ++ "?")
      map (upper($) ++ ".")
      filter ! ($ contains "3")
  out: '["WIDGET.","2?."]'
- name: dollars inside dollars
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json indent=false
    ---
    payload.data.items map {
      i: $$,
      labels: $.labels map "$($$)=$($)",
      dims: $.dims mapObject { "$($$)_$($$$)": $ * 10 },
      outer: $.labels map ((l) -> l ++ $$),
      keys: $ pluck $$ filter ($ startsWith "a") map upper($),
      sum: [1, 2] reduce $ + $$,
      own: $.id then $ + 1
    }
  out: '[{"i": 0,"labels": ["0=x","1=y"],"dims": {"w_0": 10,"h_1": 25},"outer": ["x0","y1"],"keys": ["ACTIVE"],"sum": 3,"own": 2},{"i": 1,"labels": [],"dims": null,"outer": [],"keys": ["ACTIVE"],"sum": 3,"own": 3},{"i": 2,"labels": null,"dims": null,"outer": null,"keys": ["ACTIVE"],"sum": 3,"own": 4}]'
- name: a header in any order
  inputs: *shared1
  script: |
    output application/json indent=false
    fun late() = early + 1
    var early = 1
    import * from dw::core::Strings
    type Id = Number
    ns x http://example.com/x
    var text = 'single "quoted" and it\'s'
    var multi = "two
    lines"
    import dw::core::Arrays
    input payload application/json
    ---
    [late(), text, multi, Arrays::take(payload.data.items.id, 2), "7" as Id, x.uri, capitalize("a_b-c dE")]
  out: "[2,\"single \\\"quoted\\\" and it's\",\"two\\nlines\",[1,2],7,\"http://example.com/x\",\"A B C D E\"]"
- name: a body without braces
  inputs: *shared1
  script: |
    %dw 2.0
    output application/xml
    ---
    catalog @(size: sizeOf(payload.data.items)):
      items:
        item: payload.data.items map
          entry @(id: $.id):
            name:
              trim($.name) default "-"
  out: |-
    <?xml version='1.0' encoding='UTF-8'?>
    <catalog size="3">
      <items>
        <item>
          <entry id="1">
            <name>Widget</name>
          </entry>
        </item>
        <item>
          <entry id="2">
            <name>gadget pro</name>
          </entry>
        </item>
        <item>
          <entry id="3">
            <name>-</name>
          </entry>
        </item>
      </items>
    </catalog>
- name: objects merged in many ways
  inputs: *shared1
  script: |
    %dw 2.0
    import * from dw::core::Objects
    output application/json indent=false
    var a = payload.data.items[0]
    var b = { id: 9, extra: true }
    ---
    [ a.dims ++ b ++ b, { (a.dims), (b) }, a.dims mergeWith b, (a ++ b).id, (a ++ b).*id, (a ++ b) distinctBy $$,
      a -- ["dims", "labels"], a -- { id: 1, qty: 3 }, a divideBy 3, nameSet(b), keySet(b), valueSet(b), entrySet(b),
      a takeWhile ((v, k) -> k as String != "price"), b someEntry ($ == 9), b everyEntry (v, k) -> v != null,
      null mergeWith b, [a.dims, b] reduce ($$ ++ $) ]
  out: '[{"w": 1,"h": 2.5,"id": 9,"extra": true,"id": 9,"extra": true},{"w": 1,"h": 2.5,"id": 9,"extra": true},{"w": 1,"h": 2.5,"id": 9,"extra": true},1,[1,9],{"id": 1,"type": "A","name": "Widget","price": "19.990","qty": 2,"dims": {"w": 1,"h": 2.5},"labels": ["x","y"],"active": "Y","extra": true},{"id": 1,"type": "A","name": "Widget","price": "19.990","qty": 2,"active": "Y"},{"type": "A","name": "Widget","price": "19.990","qty": 2,"dims": {"w": 1,"h": 2.5},"labels": ["x","y"],"active": "Y"},[{"id": 1,"type": "A","name": "Widget"},{"price": "19.990","qty": 2,"dims": {"w": 1,"h": 2.5}},{"labels": ["x","y"],"active": "Y"}],["id","extra"],["id","extra"],[9,true],[{"key": "id","value": 9,"attributes": {}},{"key": "extra","value": true,"attributes": {}}],{"id": 1,"type": "A","name": "Widget"},true,true,{"id": 9,"extra": true},{"w": 1,"h": 2.5,"id": 9,"extra": true}]'
- name: numbers as they are written
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json indent=false
    var i = payload.data.items[0]
    ---
    [ i.price as Number, i.price * 1, i.price + 0, i.dims.w, i.dims.h, i.dims.h * 2, i.dims.h as String, "$(i.dims.w)", 1.10 + 2.20, 100 * 1.0, 1000 / 10,
      1 / 8, 1e2, 0.00000001, 0.0000001 * 0.1, 12345678901234567890 + 1, 10 * 10, 2.5 * 4, -0.0, round(-2.5), 7 mod -2, 5.5 mod 2,
      i.dims.w == 1, isDecimal(i.dims.w), i.price as Number as String {format: "#"}, 0.5 as String {format: "#.00"}, "007" as Number ]
  out: '[19.99,19.99,19.99,1,2.5,5,"2.5","1",3.3,100,100,0.125,1E+2,1E-8,1E-8,12345678901234567891,100,10,0,-3,1,1.5,true,false,"20",".50",7]'
- name: flags from letters
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json
    var toBool = (s) -> s match {
        case "Y" -> true
        case "N" -> false
        else     -> null
    }
    fun yesNo(b: Boolean | Null) = if (b == null) "" else if (b) "Yes" else "No"
    ---
    payload.data.items map { f: toBool($.active), back: yesNo(toBool($.active)),
       sign: $.qty match { case 0 -> "zero" case -1 -> "minus one" case n is Number -> "n=$n" },
       name: $.name match { case null -> "none" case matches /\s.*/ -> "padded" case w: "Widget" -> lower(w) } }
  out: |-
    [
      {
        "f": true,
        "back": "Yes",
        "sign": "n=2",
        "name": "widget"
      },
      {
        "f": false,
        "back": "No",
        "sign": "zero",
        "name": "padded"
      },
      {
        "f": null,
        "back": "",
        "sign": "minus one",
        "name": "none"
      }
    ]
- name: nested do blocks
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json
    var x = 1
    fun outer(x) = do {
        fun inner(y) = do {
            var x = y * 10
            ---
            x + base
        }
        var base = x
        type Small = 1 | 2
        ---
        { v: inner(x + 1), small: x is Small }
    }
    ---
    do { var ids = payload.data.items.id
    --- ids map outer($) ++ [do { x }] }
  out: |-
    [
      {
        "v": 21,
        "small": true
      },
      {
        "v": 32,
        "small": true
      },
      {
        "v": 43,
        "small": false
      },
      1
    ]
- name: logging along the way
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json
    fun tap(v, label = "step") = log(label, v)
    ---
    log(payload.data.items)
      filter log("keep?", $.qty != 0)
      map tap($.id)
      then { ids: $, n: logInfo("n", sizeOf($)) }
      then ($ ++ { none: payload.data.next then upper($) onNull "end" })
  out: |-
    {
      "ids": [
        1,
        3
      ],
      "n": 2,
      "none": "end"
    }
- name: strings sliced
  inputs: *shared1
  script: |
    %dw 2.0
    import * from dw::core::Strings
    output application/json indent=false
    var s = payload.data.items[0].name
    ---
    [ s[0 to 2], s[0 to 99], s[3 to -1], s[-3 to -1], s[9], ""[0], s[2 to 1], substring(s, 1, 99), s first 2, s last 10,
      s splitBy "", s substringEvery 4, s substringBy ($ == "d"), s remove "dg", s wrapWith "'", unwrap("'a'", "'"), s appendIfMissing "s",
      s contains /^W/, s scan /[aeiou]/, replaceAll(s, "e", "3") , s[0] ++ lower(s[1 to -1]), 12345[1 to 2] ]
  out: "[\"Wid\",null,\"get\",\"get\",null,null,\"di\",\"idget\",\"Wi\",\"Widget\",[\"W\",\"i\",\"d\",\"g\",\"e\",\"t\"],[\"Widg\",\"et\"],[\"Wi\",\"get\"],\"Wiet\",\"'Widget'\",\"a\",\"Widgets\",true,[[\"i\"],[\"e\"]],\"Widg3t\",\"Widget\",\"23\"]"
- name: values written inside values
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json
    var item = payload.data.items[0]
    ---
    {
      json: write(item.dims, "application/json"),
      xml: write({ item: item }, "application/xml", { "writeDeclaration": false }),
      csv: write([item - "dims" - "labels"], "application/csv"),
      dw: write(item), text: write(item.name, "text/plain"),
      back: read(write(item, "application/json"), "application/json").dims,
      plain: read('{a: 1 + 1}'), ref: item.dims.^mimeType, top: payload.^mimeType
    }
  out: |-
    {
      "json": "{\n  \"w\": 1,\n  \"h\": 2.5\n}",
      "xml": "<item>\n  <id>1</id>\n  <type>A</type>\n  <name>Widget</name>\n  <price>19.990</price>\n  <qty>2</qty>\n  <dims>\n    <w>1</w>\n    <h>2.5</h>\n  </dims>\n  <labels>x</labels>\n  <labels>y</labels>\n  <active>Y</active>\n</item>",
      "csv": "id,type,name,price,qty,active\n1,A,Widget,19.990,2,Y\n",
      "dw": "{\n  id: 1,\n  \"type\": \"A\",\n  name: \"Widget\",\n  price: \"19.990\",\n  qty: 2,\n  dims: {\n    w: 1,\n    h: 2.5\n  },\n  labels: [\n    \"x\", \n    \"y\"\n  ],\n  active: \"Y\"\n}",
      "text": "Widget",
      "back": {
        "w": 1,
        "h": 2.5
      },
      "plain": {
        "a": 2
      },
      "ref": null,
      "top": null
    }
- name: a table of nulls
  inputs: *shared1
  script: |
    %dw 2.0
    import * from dw::core::Strings
    import * from dw::core::Arrays
    output application/json indent=false
    var n = payload.data.next
    ---
    [ n map $, n filter true, n mapObject {}, n pluck $, n groupBy $, n orderBy $, n distinctBy $, n flatMap [], flatten(n), n reduce $,
      n splitBy ",", n joinBy ",", upper(n), trim(n), n contains "a", n startsWith "a", n replace "a" with "b", n matches /a/,
      sizeOf(n), isEmpty(n), isBlank(n), n.a.b[0], n.*a, n.@a, keysOf(n), leftPad(n, 2), n take 1, n some true, typeOf(n) ]
  out: '[null,null,null,null,null,null,null,null,null,null,null,null,null,null,false,false,null,false,null,true,true,null,null,null,null,null,null,false,"Null"]'
- name: generic helpers from a module
  inputs: *shared1
  modules:
    lib/Lists.dwl: |
      %dw 2.0
      type Pair<A, B> = { left: A, right: B }
      fun pairs<A, B>(a: Array<A>, b: Array<B>): Array<Pair<A, B>> = a map { left: $, right: b[$$] }
      fun indexBy<T>(items: Array<T>, key: (T) -> String) = { (items map (key($)): $) }
      fun sizeOf(n: Number) = dw::Core::sizeOf(n as String)
  script: |
    %dw 2.0
    import pairs, indexBy as byKey, Pair from lib::Lists
    import lib::Lists
    output application/json indent=false
    fun first<T <: { id: Number }>(xs: Array<T>): T | Null = xs[0]
    var ps: Array<Pair<Number, String>> = pairs([1, 2], ["a", "b"])
    ---
    { ps: ps, by: (payload.data.items byKey "k$($.id)") mapObject ($$): $.qty,
      first: first(payload.data.items).name, digits: Lists::sizeOf(12345), isPair: ps[0] is Pair<Number, String> }
  out: '{"ps": [{"left": 1,"right": "a"},{"left": 2,"right": "b"}],"by": {"k1": 2,"k2": 0,"k3": -1},"first": "Widget","digits": 5,"isPair": true}'
- name: pairs turned into an object
  inputs: &shared2
    payload.json: |
      [{"key":"color","value":"red","group":1},{"key":"size","value":"","group":1},{"key":"color","value":"blue","group":2},{"key":"weight","value":1.50,"group":"2"}]
  script: |
    %dw 2.0
    output application/json
    ---
    {
      spread: { (payload map { ($.key): $.value }) },
      reduced: payload reduce ((item, acc = {}) -> acc ++ { (item.key): item.value }),
      quoted: { (payload map "$($.key)": $.value) } distinctBy $$,
      lists: payload groupBy $.key mapObject { ($$): $.value },
      groups: payload groupBy $.group pluck { group: $$, ($ map ($.key): $.value) }
    }
  out: |-
    {
      "spread": {
        "color": "red",
        "size": "",
        "color": "blue",
        "weight": 1.5
      },
      "reduced": {
        "color": "red",
        "size": "",
        "color": "blue",
        "weight": 1.5
      },
      "quoted": {
        "color": "red",
        "size": "",
        "weight": 1.5
      },
      "lists": {
        "color": [
          "red",
          "blue"
        ],
        "size": [
          ""
        ],
        "weight": [
          1.5
        ]
      },
      "groups": [
        {
          "group": "1",
          "color": "red",
          "size": ""
        },
        {
          "group": "2",
          "color": "blue",
          "weight": 1.5
        }
      ]
    }
- name: repeated keys as arrays
  inputs: *shared2
  script: |
    %dw 2.0
    output application/json duplicateKeyAsArray=true, skipNullOn="arrays"
    var o = { (payload map { ($.key): $.value }) }
    ---
    {
      o: o, color: o.color, colors: o.*color, pairs: o.&color,
      list: [1, null, { a: null }],
      list: 2,
      without: o - "color"
    }
  out: |-
    {
      "o": {
        "color": [
        "red",
        "blue"
        ],
        "size": "",
        "weight": 1.5
      },
      "color": "red",
      "colors": [
        "red",
        "blue"
      ],
      "pairs": {
        "color": [
        "red",
        "blue"
        ]
      },
      "list": [
      [
        1,
        {
          "a": null
        }
      ],
      2
      ],
      "without": {
        "size": "",
        "weight": 1.5
      }
    }
- name: groups compared with numbers
  inputs: *shared2
  script: |
    %dw 2.0
    output application/json indent=false
    var g = payload groupBy $.group
    ---
    [ g."1".key, g["2"].key, g[1].key, g[payload[0].group as String].key,
      g filterObject ($$ == "1"), g filterObject ($$ ~= 1) pluck $$, g filterObject ($$ as Number > 1) pluck sizeOf($),
      payload filter ($.group == 2) map $.key, payload filter ($.group ~= 2) map $.key, payload.group distinctBy $,
      keysOf(g) contains "1", namesOf(g) contains "1", payload groupBy ($.value is String) pluck $$, keysOf(g) map $ + 1 ]
  out: '[["color","size"],["color","weight"],["color","weight"],["color","size"],{},["1"],[2],["color"],["color","weight"],[1,2,"2"],false,true,["true","false"],[2,3]]'
- name: a subset by index
  inputs: *shared2
  script: |
    %dw 2.0
    import * from dw::core::Arrays
    output application/json indent=false
    ---
    {
      odd: payload filter isOdd($$) map $.key, exceptLast: payload[0 to -2].key, reversed: payload[-1 to 0].key,
      inserted: (payload[0 to 0] ++ [{key: "new"}] ++ payload[1 to -1]).key,
      at: payload.key indexOf "color", lastAt: payload.key lastIndexOf "color", all: payload.key find "color",
      split: payload.key splitWhere ($ == "size"), next: payload map payload[$$ + 1].key, prev: payload map payload[$$ - 1].key,
      removed: payload.key - "color"
    }
  out: '{"odd": ["size","weight"],"exceptLast": ["color","size","color"],"reversed": ["weight","color","size","color"],"inserted": ["color","new","size","color","weight"],"at": 0,"lastAt": 2,"all": [0,2],"split": {"l": ["color"],"r": ["size","color","weight"]},"next": ["size","color","weight",null],"prev": ["weight","color","size","color"],"removed": ["size","weight"]}'
- name: attribute rows in XML
  inputs: *shared2
  script: |
    %dw 2.0
    output application/xml skipNullOn="attributes"
    ---
    {
      product @((payload filter ($.group == 1) map { ($.key): $.value }), none: null): {
        (payload map (row) -> {
          "custom-attribute" @("attribute-id": row.key, n: row.group): row.value
        }),
        "$(payload[0].key)" @(a: 1): { },
        (payload[1].key) @(b: "<\"&>"): "a\nb"
      }
    }
  out: |-
    <?xml version='1.0' encoding='UTF-8'?>
    <product>
      <custom-attribute attribute-id="color" n="1">red</custom-attribute>
      <custom-attribute attribute-id="size" n="1"/>
      <custom-attribute attribute-id="color" n="2">blue</custom-attribute>
      <custom-attribute attribute-id="weight" n="2">1.5</custom-attribute>
      <color a="1"/>
      <size b="&lt;&quot;&amp;>">a
    b</size>
    </product>
- name: a type that carries a format
  inputs: *shared2
  script: |
    %dw 2.0
    output application/dw
    type Currency = String { format: "\$#,###.00" }
    type Flagged = String { schema: "x", class: "java.lang.String" }
    var fmt = "0.000"
    ---
    {
      a: payload[3].value as Currency, b: payload[0].value as Flagged, c: 1.5 as String {format: fmt},
      d: (payload[3].value as Currency).^format, e: "1.5" as Number {format: "#.#"} + 1,
      f: payload[0] as Object {class: "com.example.Row"}, g: |2020-01-01| as String {format: "d/M"},
      h: "ab" as Binary, "i-j": [], k: {}, l: 'a"b\$', m: |P1D|, n: "type": null
    }
  out: |-
    {
      a: "\$1.50" as String {format: "\$#,###.00"},
      b: "red" as String {schema: "x", class: "java.lang.String"},
      c: "1.500" as String {format: "0.000"},
      d: "\$#,###.00",
      e: 2.5,
      f: {
        key: "color",
        value: "red",
        group: 1
      } as Object {class: "com.example.Row"},
      g: "1/1" as String {format: "d/M"},
      h: "YWI=" as Binary {base: "64"},
      "i-j": [],
      k: {},
      l: "a\"b\$",
      m: |P1D|,
      n: {
        "type": null
      }
    }
- name: Values update with paths
  inputs: *shared2
  script: |
    %dw 2.0
    import update, field, index, mask from dw::util::Values
    output application/json indent=false
    ---
    [
      payload update "value" with "x",
      payload update [index(0), field("key")] with upper($),
      payload update 1 with null,
      { rows: payload } update ["rows", "group"] with $ + 1,
      payload map ($ mask "value" with (if ($ is String) "*" else $))
    ]
  out: '[[{"key": "color","value": "x","group": 1},{"key": "size","value": "x","group": 1},{"key": "color","value": "x","group": 2},{"key": "weight","value": "x","group": "2"}],[{"key": "COLOR","value": "red","group": 1},{"key": "size","value": "","group": 1},{"key": "color","value": "blue","group": 2},{"key": "weight","value": 1.5,"group": "2"}],[{"key": "color","value": "red","group": 1},null,{"key": "color","value": "blue","group": 2},{"key": "weight","value": 1.5,"group": "2"}],{"rows": [{"key": "color","value": "red","group": 2},{"key": "size","value": "","group": 2},{"key": "color","value": "blue","group": 3},{"key": "weight","value": 1.5,"group": 3}]},[{"key": "color","value": "*","group": 1},{"key": "size","value": "*","group": 1},{"key": "color","value": "*","group": 2},{"key": "weight","value": 1.5,"group": "2"}]]'
- name: errors caught and shown
  inputs: *shared2
  script: |
    %dw 2.0
    import * from dw::Runtime
    output application/json
    fun why(f) = try(f) then (if ($.success) $.result else $.error.kind ++ ": " ++ $.error.message)
    ---
    [
      why(() -> payload[0].value as Number), why(() -> 1 / (payload[0].group - 1)),
      why(() -> payload[0].nope!), why(() -> payload[0].value as Date), why(() -> payload[0].value as Boolean),
      why(() -> failIf(payload[1].value, (v) -> v == "", "empty")), why(() -> payload[0].nope as String),
      why(() -> payload[0].value as Date {format: "dd/MM/yyyy"}), why(() -> payload[0] as String), why(() -> [1] as Object)
    ]
  out: |-
    [
      "InvalidNumberException: Cannot coerce String (red) to Number",
      "DivisionByZeroException: Division by zero",
      "KeyNotFoundException: There is no key named 'nope'",
      "UnsupportedTypeCoercionException: Cannot coerce String (red) to Date",
      "InvalidBooleanException: Cannot coerce String (red) to Boolean",
      "UserException: empty",
      "UnsupportedTypeCoercionException: Cannot coerce Null to String",
      "UnsupportedTypeCoercionException: Cannot coerce String (red) to Date, caused by: Text 'red' could not be parsed at index 0",
      "UnsupportedTypeCoercionException: Cannot coerce Object to String",
      "UnsupportedTypeCoercionException: Cannot coerce Array ([1]) to Object"
    ]
- name: a whole try result in the output
  inputs: *shared2
  script: |
    %dw 2.0
    import try, fail from dw::Runtime
    output application/json
    fun positive(n) = if (n > 1) n else fail("too small")
    ---
    {
      good: try(() -> positive(payload[2].group)),
      bad: try(() -> positive(payload[0].group)).error filterObject (["kind", "message"] contains $$ as String),
      keys: keysOf(try(() -> payload[0].value as Number).error)
    }
  out: |-
    {
      "good": {
        "success": true,
        "result": 2
      },
      "bad": {
        "kind": "UserException",
        "message": "too small"
      },
      "keys": [
        "kind",
        "message",
        "location",
        "stack"
      ]
    }
- name: a text template
  inputs: *shared2
  script: |
    %dw 2.0
    output text/plain
    fun tag(parts, values) = parts zip (values map upper($)) map ($ joinBy "") joinBy "" ++ parts[-1]
    var who = payload[0]
    ---
    "Dear $(who.key),

    $(payload map "  * $($.key): $(if ($.value == "") "n/a" else $.value)" joinBy "\n")

    Total: \$$(sizeOf(payload) * 2.50) at 100%
    " ++ (tag `a $(who.key) b $(who.value) c`)
  out: |-
    Dear color,

      * color: red
      * size: n/a
      * color: blue
      * weight: 1.5

    Total: $10 at 100%
    a COLOR b RED c
- name: a CSV from one object
  inputs: *shared2
  script: |
    %dw 2.0
    output application/csv headerLineNumber=1, bodyStartLineNumber=3
    ---
    {
      (payload distinctBy $.key map (upper($.key)): $.value),
      "a b": "x,y",
      quote: 'say "hi"',
      lines: "one\ntwo",
      when: |2020-02-03T04:05:06|,
      n: 1000000 * 1000000
    }
  out: |
    COLOR,SIZE,WEIGHT,a b,quote,lines,when,n
    red,,1.5,x\,y,say \"hi\",one\
    two,2020-02-03T04:05:06,1000000000000
- name: a short name for the format
  inputs: *shared2
  script: |
    %dw 2.5
    output json indent=false
    var o = { a: 1 } <~ { source: "test" }
    fun id<T>(x: T): T = x
    ---
    [
      id<Number>(1), o.^source, payload[0].key match { case k is String -> k },
      payload map ((item, index) -> item.group as String) distinctBy ((item) -> item),
      [1, 2, 3] reduce ((item, accumulator = 0) -> item + accumulator)
    ]
  out: '[1,"test","color",["1","2"],6]'
- name: membership tests
  inputs: *shared2
  script: |
    %dw 2.0
    output application/json indent=false
    var allowed = ["color", "weight"]
    fun in(x, xs) = xs contains x
    fun between(x, r) = x >= r[0] and x <= r[1]
    ---
    payload map [
      $.key in allowed, !(allowed contains $.key), $.group between [2, 3], "color,size" contains $.key,
      allowed contains upper($.key), not isEmpty($.value) and $.group == 1, (not isEmpty($.value)) and $.group == 1,
      payload contains $, $.value is String and $.value != "", $.key > "d", $.group > "1"
    ]
  out: '[[true,false,false,true,false,true,true,true,true,false,false],[false,true,false,true,false,false,false,true,false,true,false],[true,false,true,true,false,true,false,true,true,false,true],[true,false,true,false,false,true,false,true,false,true,true]]'
- name: sequence numbers within groups
  inputs: *shared2
  script: |
    %dw 2.0
    output application/json indent=false
    ---
    flatten(payload
        orderBy ((item) -> item.key)
        groupBy ((item) -> item.key)
        pluck ((value, key, index) -> value map ((v, i) ->
            v ++ { seq: (index + 1) ++ "." ++ (i + 1), "of": sizeOf(value), code: (10 * (i + 1)) as String {format: "0000"} }
        )))
        map ($ update { case .value if ($ == "") -> null })
  out: '[{"key": "color","value": "red","group": 1,"seq": "1.1","of": 2,"code": "0010"},{"key": "color","value": "blue","group": 2,"seq": "1.2","of": 2,"code": "0020"},{"key": "size","value": null,"group": 1,"seq": "2.1","of": 1,"code": "0010"},{"key": "weight","value": 1.5,"group": "2","seq": "3.1","of": 1,"code": "0010"}]'
- name: binary output
  inputs: *shared2
  script: |
    %dw 2.0
    import * from dw::core::Binaries
    output application/octet-stream
    var csv = write(payload, "application/csv")
    ---
    (
      readLinesWith(csv as Binary, "UTF-8")
        map toBase64($ as Binary {encoding: "UTF-16"})
        then writeLinesWith($, "UTF-8")
    )
  out: |
    /v8AawBlAHkALAB2AGEAbAB1AGUALABnAHIAbwB1AHA=
    /v8AYwBvAGwAbwByACwAcgBlAGQALAAx
    /v8AcwBpAHoAZQAsACwAMQ==
    /v8AYwBvAGwAbwByACwAYgBsAHUAZQAsADI=
    /v8AdwBlAGkAZwBoAHQALAAxAC4ANQAsADI=
- name: types asked about
  inputs: *shared2
  script: |
    %dw 2.0
    import * from dw::core::Types
    output application/json indent=false
    type Row = { key: String, value: String | Number, group?: Number }
    ---
    {
      fields: objectFields(Row) map { n: $.key.name.localName, r: $.required, t: $.value },
      ok: payload map ($ is Row), kinds: payload map typeOf($.value), isText: payload map (typeOf($.value) == String),
      asText: payload map "is $(typeOf($.value))", name: nameOf(Row), simple: payload map ($.value is SimpleType), cmp: 1 is Comparable
    }
  out: '{"fields": [{"n": "key","r": true,"t": "String"},{"n": "value","r": true,"t": "String | Number"},{"n": "group","r": false,"t": "Number"}],"ok": [true,true,true,false],"kinds": ["String","String","String","Number"],"isText": [true,true,true,false],"asText": ["is String","is String","is String","is Number"],"name": "Row","simple": [true,true,true,true],"cmp": true}'
