console.log(pick());
function pick() { return 1; }
function pick() { return 2; }
