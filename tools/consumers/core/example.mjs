import { createScope, provideClass, token } from 'react-service-tree/core';

class Truck {
  deliver = (cars) => `${cars} cars by truck`;
}
class Train {
  deliver = (cars) => `${cars} cars by train`;
}
class CarProducer {
  constructor(transporter) {
    this.produce = (cars) => transporter.deliver(cars);
  }
}

const [Transporter, Producer] = [token('Transporter'), token('Producer')];
const company = createScope([
  provideClass(Transporter, [], Truck),
  provideClass(Producer, [Transporter], CarProducer),
]);
const north = createScope([provideClass(Transporter, [], Train)], { parent: company });
console.log(`${company.get(Producer).produce(7)}, ${north.get(Producer).produce(74)}`);
await company.dispose();
