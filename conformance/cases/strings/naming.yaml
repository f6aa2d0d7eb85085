- name: camelize
  script: |-
    import * from dw::core::Strings
    ---
    ["customer_first_name", "__a__b_", "ABC_DEF", "a-b c", "É_é", "", null] map camelize($)
  out: '["customerFirstName","aB","aBCDEF","a-b c","éÉ","",null]'

- name: capitalize, dasherize and underscore
  script: |-
    import * from dw::core::Strings
    ---
    ["customerNAME", "XMLHttpRequest", "a1B2c", "_a  b-c", "o'neil mc.donald", "éa b", "", null] map [capitalize($), dasherize($), underscore($)]
  out: "[[\"Customer Name\",\"customer-name\",\"customer_name\"],[\"Xml Http Request\",\"xml-http-request\",\"xml_http_request\"],[\"A1 B2c\",\"a1-b2c\",\"a1_b2c\"],[\" A  B C\",\"-a--b-c\",\"_a__b_c\"],[\"O'Neil Mc.Donald\",\"o'neil-mc.donald\",\"o'neil_mc.donald\"],[\"ÉA B\",\"éa-b\",\"éa_b\"],[\"\",\"\",\"\"],[null,null,null]]"

- name: pluralize
  script: |-
    import * from dw::core::Strings
    ---
    ["box", "bus", "status", "virus", "axis", "crisis", "tomato", "potato", "datum", "knife", "half", "leaf", "city", "day", "quiz", "matrix", "codex", "mouse", "ox", "Person", "woman", "human", "FISH", "cats", "", null] map pluralize($)
  out: '["boxes","buses","statuses","viri","axes","crises","tomatoes","potatos","data","knives","halves","leafs","cities","days","quizzes","matrices","codices","mice","oxen","People","women","humans","FISH","cats","",null]'

- name: singularize
  script: |-
    import * from dw::core::Strings
    ---
    ["boxes", "buses", "statuses", "status", "viri", "crises", "heroes", "shoes", "data", "knives", "halves", "leaves", "cities", "movies", "indices", "mice", "oxen", "People", "news", "class", "s", null] map singularize($)
  out: '["box","bus","status","status","virus","crisis","hero","shoe","datum","knife","half","leave","city","movie","index","mouse","ox","Person","news","clas","s",null]'

- name: ordinalize
  script: |-
    import * from dw::core::Strings
    ---
    [0, 1, 2, 3, 4, 11, 12, 13, 21, 101, 111, -1, 2.9, 1e3, null] map ordinalize($)
  out: '["0th","1st","2nd","3rd","4th","11th","12th","13th","21st","101st","111th","-1th","2nd","1000th",null]'

- name: ordinalize keeps a large number
  script: |-
    import * from dw::core::Strings
    ---
    ordinalize(12345678901)
  differs: the reference engine wraps the number around at 32 bits
  out: |-
    "12345678901st"
