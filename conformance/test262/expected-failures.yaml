# Tests that spec-eval is known to fail, by their path from test262's `test` folder. A listed test that passes fails the run.
version: 1
failures:
  - reason: >-
      From test262 pull request 5048. It wants a TypeError when a class decorator returns an arrow function, but the
      decorators draft asks only that the result be callable (erratum 29).
    tests:
      - language/expressions/class/decorator/class/error/class-deco-invalid-return-arrow.js
      - language/statements/class/decorator/class/error/class-deco-invalid-return-arrow.js
  - reason: >-
      From test262 pull request 5048. It wants a SyntaxError for a valid program: `@decorators[0]` before a line break
      decorates a field whose computed key is 0.
    tests:
      - language/expressions/class/decorator/syntax/invalid/decorator-computed-member-expr.js
      - language/statements/class/decorator/syntax/invalid/decorator-computed-member-expr.js
  - reason: >-
      It quotes an older FunctionDeclarationInstantiation, which counted `arguments` among the parameter names. In the
      pinned spec, step 32.a.i.2.c assigns the block's function to `arguments`, and Node does so too.
    tests:
      - annexB/language/function-code/block-decl-func-skip-arguments.js
  - reason: >-
      It reads `caller` of a sloppy function, which engines add as an own property and ECMA-262 does not. By the spec the
      read reaches the accessor of Function.prototype, which throws.
    tests:
      - language/arguments-object/10.6-13-a-2.js
      - language/arguments-object/10.6-13-a-3.js
      - built-ins/Function/15.3.5.4_2-12gs.js
      - built-ins/Function/15.3.5.4_2-14gs.js
      - built-ins/Function/15.3.5.4_2-75gs.js
      - built-ins/Function/15.3.5.4_2-76gs.js
      - built-ins/Function/15.3.5.4_2-77gs.js
      - built-ins/Function/15.3.5.4_2-78gs.js
      - built-ins/Function/15.3.5.4_2-79gs.js
      - built-ins/Function/15.3.5.4_2-80gs.js
      - built-ins/Function/15.3.5.4_2-81gs.js
      - built-ins/Function/15.3.5.4_2-82gs.js
      - built-ins/Function/15.3.5.4_2-83gs.js
      - built-ins/Function/15.3.5.4_2-84gs.js
      - built-ins/Function/15.3.5.4_2-85gs.js
      - built-ins/Function/15.3.5.4_2-86gs.js
      - built-ins/Function/15.3.5.4_2-87gs.js
      - built-ins/Function/15.3.5.4_2-88gs.js
      - built-ins/Function/15.3.5.4_2-89gs.js
      - built-ins/Function/15.3.5.4_2-90gs.js
      - built-ins/Function/15.3.5.4_2-91gs.js
      - built-ins/Function/15.3.5.4_2-92gs.js
      - built-ins/Function/15.3.5.4_2-93gs.js
