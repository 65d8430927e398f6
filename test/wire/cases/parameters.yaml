path-simple:
  call:
    {
      op: pathSimple,
      path:
        {
          text: blue,
          list: &list [blue, "a,b"],
          color: &color { b: 1, g: 2, r: 3 },
          listX: *list,
          colorX: *color,
        },
    }
  wire: GET /api/simple/blue/blue,a%2Cb/b,1,g,2,r,3/blue,a%2Cb/b=1,g=2,r=3
path-label:
  call:
    {
      op: pathLabel,
      path:
        &all { text: blue, list: *list, color: *color, textX: a b, listX: *list, colorX: *color },
    }
  wire: GET /api/label/.blue/.blue,a%2Cb/.b,1,g,2,r,3/.a%20b/.blue.a%2Cb/.b=1.g=2.r=3
path-matrix:
  call: { op: pathMatrix, path: *all }
  wire: GET /api/matrix/;text=blue/;list=blue,a%2Cb/;color=b,1,g,2,r,3/;textX=a%20b/;listX=blue;listX=a%2Cb/;b=1;g=2;r=3
path-reserved-and-content:
  call: { op: pathSpecial, path: { reserved: "a:b@c%2Fd e", json: { r: 3 } } }
  wire: GET /api/special/a:b@c%2Fd%20e/%7B%22r%22%3A3%7D

query-scalars:
  call:
    {
      op: sendQuery,
      query: { text: blue, count: -7, ratio: 1.5, flag: true, size: extra large, plain: x },
    }
  wire: GET /api/query?text=blue&count=-7&ratio=1.5&flag=true&size=extra%20large&plain=x
query-falsy-values:
  call: { op: sendQuery, query: { text: "", count: 0, flag: false } }
  wire: GET /api/query?text=&count=0&flag=false
query-int64:
  call: { op: sendQuery, query: { big: { $int: "9007199254740993" } } }
  wire: GET /api/query?big=9007199254740993
query-dates:
  call: { op: sendQuery, query: { at: "2031-05-06T07:08:09Z", day: "2031-05-06" } }
  wire: GET /api/query?at=2031-05-06T07%3A08%3A09Z&day=2031-05-06
query-escapes:
  call: { op: sendQuery, query: { text: "a b+c&d=e/f?g#h%20!*'()-._~é😀", "page[size]": 5 } }
  wire: GET /api/query?text=a%20b%2Bc%26d%3De%2Ff%3Fg%23h%2520%21%2A%27%28%29-._~%C3%A9%F0%9F%98%80&page%5Bsize%5D=5
query-form-exploded:
  call: { op: sendQuery, query: { listX: *list, colorX: *color, mapX: { a b: 4 } } }
  wire: GET /api/query?listX=blue&listX=a%2Cb&b=1&g=2&r=3&a%20b=4
query-form:
  call: { op: sendQuery, query: { list: *list, color: *color } }
  wire: GET /api/query?list=blue,a%2Cb&color=b,1,g,2,r,3
query-space-delimited:
  call: { op: sendQuery, query: { spaceList: *list, spaceColor: *color } }
  wire: GET /api/query?spaceList=blue%20a%2Cb&spaceColor=b%201%20g%202%20r%203
query-pipe-delimited:
  call: { op: sendQuery, query: { pipeList: *list, pipeColor: *color } }
  wire: GET /api/query?pipeList=blue%7Ca%2Cb&pipeColor=b%7C1%7Cg%7C2%7Cr%7C3
query-deep-object:
  call: { op: sendQuery, query: { deep: { b: 1, r: 3 } } }
  wire: GET /api/query?deep%5Bb%5D=1&deep%5Br%5D=3
query-deep-object-nested:
  call: { op: sendQuery, query: { order: { tags: [c, d], lines: [{ color: { r: 3 } }] } } }
  wire: GET /api/query?order%5Btags%5D%5B0%5D=c&order%5Btags%5D%5B1%5D=d&order%5Blines%5D%5B0%5D%5Bcolor%5D%5Br%5D=3
query-allow-reserved:
  call: { op: sendQuery, query: { reserved: "a/b?c:d@e,f%2F é%" } }
  wire: GET /api/query?reserved=a/b?c:d@e,f%2F%20%C3%A9%25
query-allow-reserved-starts-no-fragment:
  call: { op: sendQuery, query: { reserved: "a#b" } }
  wire: GET /api/query?reserved=a%23b
query-content:
  call: { op: sendQuery, query: { json: { b: 1, r: 3 } } }
  wire: GET /api/query?json=%7B%22b%22%3A1%2C%22r%22%3A3%7D
query-unset-and-defaults:
  call: { op: sendQuery }
  wire: GET /api/query
query-null-and-empty-list:
  call: { op: sendQuery, query: { maybe: null, listX: [] } }
  wire: GET /api/query

header-simple:
  call:
    {
      op: sendHeaders,
      headers:
        {
          X-Text: 'a b/c%, "d"',
          X-Count: 0,
          X-List: &words [a b, c],
          X-Color: *color,
          X-List-X: *words,
          X-Color-X: *color,
        },
    }
  wire:
    request: GET /api/headers
    headers:
      {
        x-text: 'a b/c%, "d"',
        x-count: "0",
        x-list: "a b,c",
        x-color: "b,1,g,2,r,3",
        x-list-x: "a b,c",
        x-color-x: "b=1,g=2,r=3",
      }
header-content:
  call: { op: sendHeaders, headers: { X-Json: { b: 1, r: 3 } } }
  wire: { request: GET /api/headers, headers: { x-json: '{"b":1,"r":3}' } }
header-unset-and-defaults:
  call: { op: sendHeaders }
  wire: GET /api/headers

cookie-form:
  call: { op: sendCookies, cookies: { formText: "Hi; you!", formList: *list, formColor: *color } }
  wire:
    {
      request: GET /api/cookies,
      headers: { cookie: "formText=Hi%3B%20you%21; formList=blue,a%2Cb; formColor=b,1,g,2,r,3" },
    }
cookie-form-exploded:
  call: { op: sendCookies, cookies: { formListX: *list, formColorX: *color } }
  wire:
    {
      request: GET /api/cookies,
      headers: { cookie: formListX=blue; formListX=a%2Cb; b=1; g=2; r=3 },
    }
cookie-style:
  call: { op: sendCookies, cookies: { text: "Hi%2C/you!", list: [a, b], color: *color } }
  wire:
    {
      request: GET /api/cookies,
      headers: { cookie: "text=Hi%2C/you!; list=a,b; color=b,1,g,2,r,3" },
    }
cookie-style-exploded:
  call: { op: sendCookies, cookies: { listX: [a, b], colorX: *color } }
  wire: { request: GET /api/cookies, headers: { cookie: listX=a; listX=b; b=1; g=2; r=3 } }
cookie-unset:
  call: { op: sendCookies }
  wire: GET /api/cookies

querystring-form:
  call: { op: querystringForm, querystring: { text: a + b, tags: [c, d] } }
  wire: GET /api/querystring/form?text=a%20%2B%20b&tags=c&tags=d
querystring-json:
  call: { op: querystringJson, querystring: { b: 1, r: 3 } }
  wire: GET /api/querystring/json?%7B%22b%22%3A1%2C%22r%22%3A3%7D
querystring-unset:
  call: { op: querystringJson }
  wire: GET /api/querystring/json
