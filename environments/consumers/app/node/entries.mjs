// Prints the exports of each entry that the arguments name.
const names = {};
for (const entry of process.argv.slice(2)) names[entry] = Object.keys(await import(entry));
console.log(JSON.stringify(names));
