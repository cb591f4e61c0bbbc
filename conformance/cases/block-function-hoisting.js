// Annex B hoists a function only if it stands directly in its block, and a var in its place would be no error.
// V8 hoists all three.
{ function alone() {} }
{ function twice() {} function twice() {} }
{ label: function labelled() {} }
console.log(typeof alone, typeof twice, typeof labelled);
