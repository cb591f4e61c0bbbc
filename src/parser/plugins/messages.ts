/** acorn's messages that speak of its own options or in jargon, and what to say instead. */
const rewordings: [RegExp, string][] = [
  [/^'import' and 'export' may appear only with.*/, "'import' and 'export' declarations may appear only in a module"],
  [/^Assigning to rvalue$/, 'Invalid assignment target: expected a variable, a property or a destructuring pattern'],
  [/^Binding (rvalue|member expression)$/, 'Invalid binding: expected a name or a destructuring pattern'],
  [/^Parenthesized pattern$/, 'A parameter or a destructuring pattern cannot be put in parentheses'],
  [/^(?:Binding|Assigning to) (\S+) in strict mode$/, "'$1' cannot be declared or assigned in strict mode code"],
  [/^Unsyntactic break$/, "'break' must be inside a loop, a switch, or a statement with the label that it names"],
  [/^Unsyntactic continue$/, "'continue' must be inside a loop, and any label that it names must be that of a loop"],
  [
    /^Argument name clash$/,
    'Two parameters share a name, which only a plain sloppy function with simple parameters allows',
  ],
  [/^'with' in strict mode$/, "'with' is not allowed in strict mode code, which includes classes and modules"],
  [/^Deleting local variable in strict mode$/, "'delete' cannot be applied to a variable in strict mode code"],
  [/^let is disallowed as.*/, "'let' cannot be the name of a let, const, using or class declaration"],
  [/^Redefinition of __proto__ property$/, "An object literal may set its prototype with '__proto__:' only once"],
  [
    /^Using declaration cannot appear in the top level.*/,
    "A 'using' declaration cannot stand at the top level of a script or directly in a case clause: put it in a block",
  ],
];

export function reword(message: string): string {
  const rewording = rewordings.find(([pattern]) => pattern.test(message));
  return rewording === undefined ? message : message.replace(...rewording);
}
