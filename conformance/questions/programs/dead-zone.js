let x = 1;
{
  try { typeof x; } catch (error) { console.log(error.name); }
  let x = 2;
}
