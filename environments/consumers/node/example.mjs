import { createScope, provideClass } from 'react-service-tree/core';

class Transporter {
  deliver(cars) {
    return `${cars} cars by ${this.vehicle}`;
  }
  [Symbol.dispose ?? Symbol.for('Symbol.dispose')]() {
    console.log(`${this.vehicle} disposed`);
  }
}
class Truck extends Transporter {
  vehicle = 'truck';
}
class Train extends Transporter {
  vehicle = 'train';
}
class CarProducer {
  constructor(transporter) {
    this.produce = (cars) => console.log(transporter.deliver(cars));
  }
}

const company = createScope([provideClass(Transporter, [], Truck), provideClass(CarProducer, [Transporter])]);
const north = createScope([provideClass(Transporter, [], Train)], { parent: company });
company.get(CarProducer).produce(7);
north.get(CarProducer).produce(74);
await company.dispose();
