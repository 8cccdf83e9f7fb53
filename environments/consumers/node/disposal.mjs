import { createScope, provideClass } from 'react-service-tree/core';

console.warn = console.log;

class Ferry {
  async [Symbol.for('Symbol.asyncDispose')]() {
    await new Promise((resolve) => setTimeout(resolve));
    console.log('ferry disposed');
  }
}
class Wreck {
  [Symbol.dispose]() {}
}

{
  await using scope = createScope([provideClass(Ferry), provideClass(Wreck)]);
  scope.get(Ferry);
  scope.get(Wreck);
}
console.log('block left');
