- name: fizz buzz
  inputs: &shared1
    payload.json: |
      {"n":12,"numbers":[3,-1,4,1,5,9,2,6,5,3,0],"text":"A man, a plan, a canal: Panama","words":["listen","silent","Enlist","google","gogole","cat"],"matrix":[[1,2,3],[4,5,6],[7,8,9]],"nested":[1,[2,[3,[4,null]],[]],"5"],"roman":"MCMXCIV","brackets":["([]{})","([)]",""],"card":"4539 1488 0343 6467"}
  script: |
    %dw 2.0
    output application/json indent=false
    ---
    1 to payload.n + 3 map (
      if (($ mod 15) == 0) "FizzBuzz"
      else if (mod($, 3) == 0) "Fizz"
      else $ match {
        case x if ((x mod 5) == 0) -> "Buzz"
        else -> $
      })
  out: '[1,2,"Fizz",4,"Buzz","Fizz",7,8,"Fizz","Buzz",11,"Fizz",13,14,"FizzBuzz"]'
- name: palindromes and anagrams
  inputs: *shared1
  script: |
    %dw 2.0
    import reverse from dw::core::Strings
    output application/json indent=false
    var s = lower(payload.text) replace /[^a-z]/ with("")
    ---
    {
      a: s == s[-1 to 0], b: s == reverse(s), c: (s reduce ((ch, acc = "") -> ch ++ acc)) == s,
      groups: payload.words groupBy (lower($) splitBy "" orderBy $ joinBy "") pluck $,
      letters: s groupBy $ mapObject { ($$): sizeOf($) },
      once: (s splitBy "" filter sizeOf(s find $) == 1)[0]
    }
  out: '{"a": true,"b": true,"c": true,"groups": [["listen","silent","Enlist"],["google","gogole"],["cat"]],"letters": {"a": 10,"m": 2,"n": 4,"p": 2,"l": 2,"c": 1},"once": "c"}'
- name: Fibonacci and factorials
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json indent=false
    fun fib(n) = if (n < 2) n else fib(n - 1) + fib(n - 2)
    @TailRec()
    fun fact(n: Number, acc: Number = 1): Number = if (n <= 1) acc else fact(n - 1, acc * n)
    fun fibs(a, b) = [a ~ fibs(b, a + b)]
    ---
    { slow: fib(payload.n), big: fact(30), digits: sum(fact(100) as String splitBy "" map $ as Number),
      lazy: fibs(0, 1)[90], some: dw::core::Arrays::take(fibs(0, 1), 5), ratio: fibs(0, 1)[20] / fibs(0, 1)[19],
      binet: round((((1 + sqrt(5)) / 2) pow 20) / sqrt(5)), two: 2 pow 100 }
  out: '{"slow": 144,"big": 265252859812191058636308480000000,"digits": 648,"lazy": 2880067194370816120,"some": [0,1,1,2,3],"ratio": 1.618033963166706529538387945467591,"binet": 6765,"two": 1267650600228229401496703205376}'
- name: primes
  inputs: *shared1
  script: |
    %dw 2.0
    import every from dw::core::Arrays
    output application/json indent=false
    fun isPrime(n) = n == 2 or n == 3 or (n > 3 and ((2 to floor(sqrt(n))) every ((n mod $) != 0)))
    fun sieve(xs) = xs match { case [] -> [] case [p ~ rest] -> [p ~ sieve(rest filter (($ mod p) > 0))] }
    fun factors(n, d = 2) = if (n == 1) [] else if ((n mod d) == 0) d >> factors(n / d, d) else factors(n, d + 1)
    fun gcd(a, b) = if (b == 0) a else gcd(b, a mod b)
    ---
    { p: (1 to 30) filter isPrime($), s: sieve((2 to 30) as Array), f: factors(3600), g: 84 gcd 36, l: (1 to 20) reduce $ * $$ / gcd($, $$) }
  out: '{"p": [2,3,5,7,11,13,17,19,23,29],"s": [2,3,5,7,11,13,17,19,23,29],"f": [2,2,2,2,3,3,5,5],"g": 12,"l": 232792560}'
- name: Roman numerals
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json
    var R = { M: 1000, CM: 900, D: 500, CD: 400, C: 100, XC: 90, L: 50, XL: 40, X: 10, IX: 9, V: 5, IV: 4, I: 1 }
    fun toRoman(n) = if (n == 0) "" else do {
        var e = (entriesOf(R) filter $.value <= n)[0]
        ---
        e.key ++ toRoman(n - e.value)
    }
    var vals = payload.roman splitBy "" map R[$]
    ---
    { n: sum(vals map if ($ < (vals[$$ + 1] default 0)) -$ else $), back: toRoman(3888) }
  out: |-
    {
      "n": 1994,
      "back": "MMMDCCCLXXXVIII"
    }
- name: matrices
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json indent=false
    var m = payload.matrix
    fun transpose(a) = a[0] map (x, j) -> a map $[j]
    fun spiral(a) = if (isEmpty(a) or isEmpty(a[0])) [] else a[0] ++ spiral(if (sizeOf(a) > 1) transpose(a[1 to -1])[-1 to 0] else [])
    ---
    { t: transpose(m), u: unzip(m), diag: m map $[$$], anti: m map $[-$$ - 1], spiral: spiral(m),
      square: m map (r) -> transpose(m) map (c) -> sum(r zip c map $[0] * $[1]) }
  out: '{"t": [[1,4,7],[2,5,8],[3,6,9]],"u": [[1,4,7],[2,5,8],[3,6,9]],"diag": [1,5,9],"anti": [2,4,9],"spiral": [1,2,3,6,9,8,7,4,5],"square": [[30,36,42],[66,81,96],[102,126,150]]}'
- name: nested arrays flattened
  inputs: *shared1
  script: |
    %dw 2.0
    output application/dw
    fun deep(a) = a flatMap (if ($ is Array) deep($) else [$])
    fun depth(a) = a match { case is Array -> 1 + (max(a map depth($)) default 0) else -> 0 }
    ---
    {
      once: flatten(payload.nested), all: deep(payload.nested), depth: depth(payload.nested),
      total: sum(deep(payload.nested) - null map $ as Number),
      text: write(payload.nested, "application/json", {indent: false}) replace /[\[\]]/ with "",
      range: 1 to 3, fn: deep, t: typeOf(1 to 3), re: /a+/
    }
  out: "{\n  once: [\n    1,\ \n    2,\ \n    [\n      3,\ \n      [\n        4,\ \n        null\n      ]\n    ],\ \n    [],\ \n    \"5\"\n  ],\n  all: [\n    1,\ \n    2,\ \n    3,\ \n    4,\ \n    null,\ \n    \"5\"\n  ],\n  depth: 4,\n  total: 15,\n  text: \"1,2,3,4,null,,\\\"5\\\"\",\n  range: [\n    1,\ \n    2,\ \n    3\n  ],\n  fn: (a:Any) -> ???,\n  t: \"Range\",\n  re: /a+/\n}"
- name: balanced brackets
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json indent=false
    var pairs = { ")": "(", "]": "[", "}": "{" }
    fun pop(s) = if (sizeOf(s) <= 1) [] else s[0 to -2]
    ---
    payload.brackets map (text) -> {
      (text): isEmpty(text splitBy "" filter $ != "" reduce ((c, stack = []) ->
         if (pairs[c]? and stack[-1] == pairs[c]) pop(stack) else stack << c))
    }
  out: '[{"([]{})": true},{"([)]": false},{"": true}]'
- name: the Luhn check
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json
    var ds = (payload.card replace " " with "")[-1 to 0] splitBy ""
    ---
    {
      valid: (sum(ds map ((d, i) -> if (isOdd(i)) (if (d * 2 > 9) d * 2 - 9 else d * 2) else d as Number)) mod 10) == 0,
      masked: payload.card replace /\d(?=.{5})/ with "X",
      asNumber: (ds joinBy "") as Number + 1
    }
  out: |-
    {
      "valid": true,
      "masked": "XXXX XXXX XXXX 6467",
      "asNumber": 7646343088419355
    }
- name: ciphers
  inputs: *shared1
  script: |
    %dw 2.0
    import charCode, fromCharCode, mapString, isUpperCase, isAlpha, charCodeAt, collapse from dw::core::Strings
    output application/json
    fun rot(s, n) = s mapString (if (isAlpha($)) do {
       var base = if (isUpperCase($)) 65 else 97
       ---
       fromCharCode(((charCode($) - base + n) mod 26) + base) } else $)
    ---
    { rot: payload.text rot 13, back: payload.text rot 13 rot 13,
      rle: collapse("aaabccdd") map (sizeOf($) ++ $[0]) joinBy "",
      expand: "3a1b" scan /(\d+)(\D)/ flatMap ((m) -> 1 to m[1] map m[2]) joinBy "" }
  out: |-
    {
      "rot": "N zna, n cyna, n pnany: Cnanzn",
      "back": "A man, a plan, a canal: Panama",
      "rle": "3a1b2c2d",
      "expand": "aaab"
    }
- name: sorts by hand
  inputs: *shared1
  script: |
    %dw 2.0
    import splitAt from dw::core::Arrays
    output application/json indent=false
    fun qs(xs: Array<Number>): Array<Number> = xs match {
      case [] -> []
      case [h ~ t] -> qs(t filter $ < h) ++ [h] ++ qs(t filter $ >= h)
    }
    fun mrg(a, b) = if (isEmpty(a)) b else if (isEmpty(b)) a else if (a[0] <= b[0]) [a[0] ~ mrg(a[1 to -1] default [], b)] else [b[0] ~ mrg(a, b[1 to -1] default [])]
    fun ms(xs) = if (sizeOf(xs) < 2) xs else (xs splitAt sizeOf(xs) / 2) then mrg(ms($.l), ms($.r))
    ---
    [qs(payload.numbers), ms(payload.numbers)]
  out: '[[-1,0,1,2,3,3,4,5,5,6,9],[-1,-1,0,1,2,2,3,3,3,4,5,5,5,6,9,9]]'
- name: statistics
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json
    var xs = payload.numbers orderBy $
    var mean = avg(xs)
    var variance = sum(xs map (($ - mean) pow 2)) / sizeOf(xs)
    ---
    { mean: mean, variance: variance, sd: sqrt(variance), median: xs[sizeOf(xs) / 2],
      mode: (xs groupBy $ pluck $ maxBy sizeOf($))[0], second: (xs distinctBy $)[-2],
      missing: (min(xs) to max(xs)) -- xs, abs: xs map abs($) reduce $ + $$, norm: xs[0 to 2] map ($ - xs[0]) / (xs[-1] - xs[0]) }
  out: |-
    {
      "mean": 3.363636363636363636363636363636364,
      "variance": 7.50413223140495867768595041322314,
      "sd": 2.7393671224217027,
      "median": 3,
      "mode": 3,
      "second": 6,
      "missing": [
        7,
        8
      ],
      "abs": 39,
      "norm": [
        0,
        0.1,
        0.2
      ]
    }
- name: pairs and windows
  inputs: *shared1
  script: |
    %dw 2.0
    import slice, drop, takeWhile, dropWhile from dw::core::Arrays
    output application/json indent=false
    var xs = payload.numbers
    ---
    {
      twoSum: xs flatMap ((a, i) -> xs map ((b, j) -> [i, j]) filter ($[1] > i and a + xs[$[1]] == 10)),
      windows: 0 to sizeOf(xs) - 3 map sum(slice(xs, $, $ + 3)),
      rises: sizeOf(xs zip (xs drop 1) filter $[1] > $[0]),
      kadane: (xs reduce (x, s = {best: 0, cur: 0}) -> do { var c = max([x, s.cur + x]) --- {best: max([s.best, c]), cur: c} }).best,
      rotate: xs[3 to -1] ++ xs[0 to 2], run: xs dropWhile $ != 4 takeWhile $ < 9
    }
  out: '{"twoSum": [[2,7],[3,5],[4,8]],"windows": [6,4,10,15,16,17,13,14,8],"rises": 4,"kadane": 37,"rotate": [1,5,9,2,6,5,3,0,3,-1,4],"run": [4,1,5]}'
- name: permutations and subsets
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json indent=false
    fun perms<T>(xs: Array<T>): Array<Array<T>> =
      if (sizeOf(xs) <= 1) [xs] else xs flatMap ((x) -> perms(xs - x) map ((p) -> x >> p))
    fun subsets(xs) = xs reduce ((x, acc = [[]]) -> acc ++ (acc map $ + x))
    fun product(lists) = lists reduce ((l, acc = [""]) -> acc flatMap ((p) -> l map (p ++ $)))
    ---
    { p: perms(payload.matrix[0]) map ($ joinBy ""), s: subsets(["a", "b", "c"]), x: product(payload.matrix[0 to 1]) }
  out: '{"p": ["123","132","213","231","312","321"],"s": [[],["a"],["b"],["a","b"],["c"],["a","c"],["b","c"],["a","b","c"]],"x": ["14","15","16","24","25","26","34","35","36"]}'
- name: triangles drawn
  inputs: *shared1
  script: |
    %dw 2.0
    import repeat from dw::core::Strings
    output text/plain
    var rows = 1 to 5 reduce ((i, acc = [[1]]) -> acc + (([0] ++ acc[-1]) zip (acc[-1] ++ [0]) map sum($)))
    ---
    (rows map (repeat(" ", 5 - $$) ++ ($ joinBy " ")))
      ++ (5 to 1 map repeat("*", $))
      ++ (1 to 3 map ((a) -> 1 to 3 map ((b) -> "$a x $b = $(a*b)") joinBy "\t"))
      joinBy "\n"
  out: |2-
         1
        1 1
       1 2 1
      1 3 3 1
     1 4 6 4 1
    1 5 10 10 5 1
    *****
    ****
    ***
    **
    *
    1 x 1 = 1	1 x 2 = 2	1 x 3 = 3
    2 x 1 = 2	2 x 2 = 4	2 x 3 = 6
    3 x 1 = 3	3 x 2 = 6	3 x 3 = 9
- name: numbers in words
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json
    var ones = "zero one two three four five six seven eight nine ten eleven twelve" splitBy " "
    var tens = { "2": "twenty", "3": "thirty", "4": "forty" }
    fun say(n) = n match {
      case n if n < 13 -> ones[n]
      case n if n < 100 -> tens[floor(n / 10) as String] ++ (if ((n mod 10) > 0) "-" ++ say(n mod 10) else "")
      case n if n < 1000 -> "$(say(floor(n / 100))) hundred $(say(n mod 100))"
      else -> say((n - (n mod 1000)) / 1000) ++ " thousand " ++ say(n mod 1000)
    }
    ---
    [payload.n, 40, 342, 20021, 100.0] map say($)
  out: |-
    [
      "twelve",
      "forty",
      "three hundred forty-two",
      "twenty thousand twenty-one",
      "one hundred zero"
    ]
- name: functions as values
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json indent=false
    var add = (a) -> (b) -> a + b
    fun compose(f, g) = (x) -> g(f(x))
    var ops = { inc: add(1), dbl: (x) -> x * 2, "neg": (x: Number): Number -> -x }
    fun times(f, n) = (x) -> if (n == 0) x else times(f, n - 1)(f(x))
    var greet = (name = "you", mark = "!") -> "hi $name$mark"
    ---
    [add(1)(2), (ops.inc compose ops.dbl)(payload.n), ops pluck $(3), times(ops.dbl, 10)(1), greet(), greet("me"),
     payload.words map upper($), [upper, lower, trim] map ((f) -> f(" Ab ")), ((x) -> x * x)(4), payload.matrix map sum($) then max($)]
  out: '[3,26,[4,6,-3],1024,"hi you!","hi youme",["LISTEN","SILENT","ENLIST","GOOGLE","GOGOLE","CAT"],[" AB "," ab ","Ab"],16,24]'
- name: edit distance
  inputs: *shared1
  script: |
    %dw 2.0
    import levenshteinDistance, hammingDistance from dw::core::Strings
    output application/json indent=false
    fun lev(a, b) = (a splitBy "" reduce ((ca, prev = (0 to sizeOf(b)) as Array<Number>) ->
        (0 to sizeOf(b) - 1) reduce ((j, row = [prev[0] + 1]) ->
           row + min([row[-1] + 1, prev[j + 1] + 1, prev[j] + (if (b[j] == ca) 0 else 1)]))))[-1]
    fun prefix(ws) = ws reduce ((w, p) -> (0 to sizeOf(p) - 1 filter (w startsWith p[0 to $]) map p[0 to $])[-1] default "")
    ---
    [payload.words map lev($, "listen"), payload.words map levenshteinDistance($, "listen"), "google" hammingDistance "gogole", prefix(payload.words[3 to 4])]
  out: '[[0,4,4,6,6,5],[0,4,4,6,6,5],2,"go"]'
- name: coins and Collatz
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json indent=false
    fun change(amount, coins) = coins reduce ((c, s = { left: amount, used: {} }) -> {
       left: s.left mod c, used: s.used ++ { ((c): floor(s.left / c)) if (s.left >= c) } })
    fun collatz(n, steps = 0) = if (n == 1) steps else collatz(if (isEven(n)) n / 2 else 3 * n + 1, steps + 1)
    fun hanoi(n, a, b, c) = if (n == 0) [] else hanoi(n - 1, a, c, b) + "$a>$c" ++ hanoi(n - 1, b, a, c)
    ---
    [change(18.87, [10, 5, 1, 0.25, 0.10, 0.01]), 1 to 300 maxBy collatz($), hanoi(3, "A", "B", "C")]
  out: '[{"left": 0,"used": {"10": 1,"5": 1,"1": 3,"0.25": 3,"0.1": 1,"0.01": 2}},231,["A>C","A>B","C>B","A>C","B>A","B>C","A>C"]]'
- name: groups of lines summed
  inputs:
    payload.txt: |
      1000
      2000

      4000

      5000
      6000
  script: |
    %dw 2.0
    output application/json
    var elves = payload splitBy "\n\n" map ($ splitBy "\n" map ($ as Number) then sum($))
    ---
    {
      part1: max(elves),
      part2: sum((elves orderBy -$)[0 to 1]),
      raw: payload splitBy "\n",
      csv: read(payload, "csv", {header: false}) map $[0],
      thousands: elves map $ / 1000, tenth: elves map $ * 0.1, scaled: elves map $ / 0.5
    }
  out: |-
    {
      "part1": 11000,
      "part2": 15000,
      "raw": [
        "1000",
        "2000",
        "",
        "4000",
        "",
        "5000",
        "6000"
      ],
      "csv": [
        "1000",
        "2000",
        "4000",
        "5000",
        "6000"
      ],
      "thousands": [
        3,
        4,
        11
      ],
      "tenth": [
        300,
        400,
        1100
      ],
      "scaled": [
        6.00E+3,
        8.00E+3,
        2.200E+4
      ]
    }
- name: games parsed
  inputs: &shared2
    payload.txt: |
      Game 1: 3 blue, 4 red; 1 red, 2 green, 6 blue
      Game 2: 1 blue, 2 green; 13 red
      Game 10: 8 green, 6 blue, 20 red; 5 blue
  script: |
    %dw 2.0
    import * from dw::core::Strings
    import * from dw::core::Arrays
    output application/json
    var limit = { red: 12, green: 13, blue: 14 }
    var games = lines(payload) map {
      id: ($ substringBefore ":" substringAfterLast " ") as Number,
      draws: $ scan /(\d+) (\w+)/ map { n: $[1] as Number, c: $[2] }
    }
    ---
    { one: games filter ($.draws every $.n <= limit[$.c]) sumBy $.id,
      two: games map ($.draws groupBy $.c pluck max($.n) reduce $ * $$) }
  out: |-
    {
      "one": 1,
      "two": [
        48,
        26,
        960
      ]
    }
- name: digits at the ends of lines
  inputs: *shared2
  script: |
    %dw 2.0
    output application/json indent=false
    var names = { red: 1, green: 2, blue: 3 }
    ---
    payload splitBy /\r?\n/ map (line) -> do {
      var found = flatten(line scan /(?=(\d|red|green|blue))/ map $[1])
      fun value(x) = names[x] default x
      ---
      { n: "$(value(found[0]))$(value(found[-1]))" as Number, at: line find /\d+/, last: line lastIndexOf ",", semi: line indexOf ";" }
    }
  out: '[{"n": 13,"at": [[5],[8],[16],[23],[30],[39]],"last": 37,"semi": 21},{"n": 21,"at": [[5],[8],[16],[25]],"last": 14,"semi": 23},{"n": 13,"at": [[5],[9],[18],[26],[34]],"last": 24,"semi": 32}]'
- name: a path through a grid
  inputs: &shared3
    payload.txt: |
      ..#.S
      .#...
      .#.#.
      E..#.
  script: |
    %dw 2.0
    output application/json indent=false
    type Point = {x: Number, y: Number}
    var grid = payload splitBy "\n" map ($ splitBy "")
    fun locate(c) = (grid flatMap ((row, y) -> row find c map {x: $, y: y}))[0]
    fun cell(p: Point) = if (p.x < 0 or p.y < 0) "#" else grid[p.y][p.x] default "#"
    fun around(p) = [[0,1],[1,0],[0,-1],[-1,0]] map {x: p.x + $[0], y: p.y + $[1]} filter cell($) != "#"
    fun bfs(front, seen = [], d = 0) = if (front contains locate("E")) d
      else bfs((front flatMap around($) distinctBy $) -- seen, seen ++ front, d + 1)
    ---
    { start: locate("S"), steps: bfs([locate("S")]) }
  out: '{"start": {"x": 4,"y": 0},"steps": 7}'
- name: the game of life
  inputs: *shared3
  script: |
    %dw 2.0
    output text/plain
    var start = payload splitBy "\n"
    fun alive(g, r, c) = if (r >= 0 and c >= 0 and g[r][c] == "#") 1 else 0
    fun step(g) = g map (row, r) -> (row splitBy "" map (ch, c) -> do {
        var n = sum(-1 to 1 flatMap ((i) -> -1 to 1 map (j) -> alive(g, r + i, c + j))) - alive(g, r, c)
        ---
        if (n == 3 or (n == 2 and ch == "#")) "#" else "."
      }) joinBy ""
    ---
    (1 to 2 reduce (i, g = start) -> step(g)) joinBy "\n"
  out: |-
    .....
    .....
    .....
    .....
- name: shortest paths
  inputs: &shared4
    payload.json: |
      {"edges":[["a","b",4],["a","c",1],["c","b",2],["b","d",5]],"moves":"R2,L3,R1,R4","program":"3 4 + 2 * 7 /","tree":{"v":5,"l":{"v":2,"l":null,"r":{"v":3}},"r":{"v":8}},"ranges":["2-4,6-8","2-8,3-7","6-6,4-6"],"hands":["32T3K","KK677","QQQJA"],"bits":["00100","11110","10110"]}
  script: |
    %dw 2.0
    output application/json
    fun relax(dist) = payload.edges reduce ((e, d = dist) ->
      if (d[e[0]] != null and (d[e[0]] + e[2] < (d[e[1]] default 1e9))) d update { case ."$(e[1])"! -> d[e[0]] + e[2] } else d)
    fun fix(f, x) = f(x) then if ($ == x) x else fix(f, $)
    ---
    { dist: fix(relax, { a: 0 }), infinity: 1e9,
      adjacency: payload.edges groupBy $[0] mapObject { ($$): $ map $[1] } }
  out: |-
    {
      "dist": {
        "a": 0,
        "b": 3,
        "c": 1,
        "d": 8
      },
      "infinity": 1E+9,
      "adjacency": {
        "a": [
          "b",
          "c"
        ],
        "c": [
          "b"
        ],
        "b": [
          "d"
        ]
      }
    }
- name: a stack machine and a walk
  inputs: *shared4
  script: |
    %dw 2.0
    output application/json indent=false
    var ops = { "+": (a, b) -> a + b, "*": (a, b) -> a * b, "/": (a, b) -> a / b }
    var dirs = [[0, 1], [1, 0], [0, -1], [-1, 0]]
    ---
    {
      rpn: payload.program splitBy " " reduce ((t, st = []) ->
         if (ops[t]?) ops[t](st[1], st[0]) >> (st[2 to -1] default []) else t as Number >> st),
      walk: payload.moves splitBy "," reduce ((m, s = {d: 0, x: 0, y: 0}) ->
         using (d = (s.d + (if (m[0] == "R") 1 else 3)) mod 4, n = m[1 to -1])
           { d: d, x: s.x + dirs[d][0] * n, y: s.y + dirs[d][1] * n })
    }
  out: '{"rpn": [2],"walk": {"d": 2,"x": 3,"y": -1}}'
- name: a binary tree
  inputs: *shared4
  script: |
    %dw 2.0
    output application/json indent=false
    type Node = { v: Number, l?: Node | Null, r?: Node | Null }
    fun inOrder(t: Null) = []
    fun inOrder(t: Node) = inOrder(t.l) + t.v ++ inOrder(t.r)
    fun insert(t, v) = if (t == null) { v: v } else t update {
       case .l! if (v < t.v) -> insert(t.l, v)
       case .r! if (v >= t.v) -> insert(t.r, v)
    }
    ---
    { sorted: inOrder(payload.tree), all: payload.tree..v, grown: [1, 9] reduce (v, t = payload.tree) -> insert(t, v) }
  out: '{"sorted": [2,3,5,8],"all": [5,2,3,8],"grown": {"v": 5,"l": {"v": 2,"l": {"v": 1},"r": {"v": 3}},"r": {"v": 8,"r": {"v": 9}}}}'
- name: ranges and hands
  inputs: *shared4
  script: |
    %dw 2.0
    output application/json indent=false
    fun span(s) = s splitBy "-" then ($[0] as Number to $[1] as Number)
    ---
    {
      within: payload.ranges map ($ splitBy "," map span($)) map (isEmpty($[0] -- $[1]) or isEmpty($[1] -- $[0])),
      common: payload.ranges map ($ splitBy "," map span($)) map ((p) -> p[0] filter (p[1] contains $)),
      hands: payload.hands map { h: $, shape: $ splitBy "" groupBy $ pluck sizeOf($) orderBy -$ joinBy "" } orderBy $.shape,
      strength: payload.hands map ("23456789TJQKA" indexOf $[0])
    }
  out: '{"within": [false,true,true],"common": [[],[3,4,5,6,7],[6]],"hands": [{"h": "32T3K","shape": "2111"},{"h": "KK677","shape": "221"},{"h": "QQQJA","shape": "311"}],"strength": [1,11,10]}'
- name: bits counted
  inputs: *shared4
  script: |
    %dw 2.0
    import * from dw::core::Numbers
    import countBy from dw::core::Arrays
    output application/json indent=false
    var gamma = 0 to 4 map ((i) -> if ((payload.bits countBy $[i] == "1") > sizeOf(payload.bits) / 2) 1 else 0) joinBy ""
    fun xor(a, b) = (a splitBy "") zip (b splitBy "") map (if ($[0] == $[1]) "0" else "1") joinBy ""
    ---
    { gamma: fromBinary(gamma), hex: toHex(255 * 256), b: toBinary(37), x: payload.bits reduce ($ xor $$),
      manual: gamma splitBy "" reduce (b, n = 0) -> n * 2 + b, base36: toRadixNumber(123456789, 36), back: fromHex("fF") }
  out: '{"gamma": 22,"hex": "ff00","b": "100101","x": "01100","manual": 22,"base36": "21i3v9","back": 255}'
