import { token } from 'react-service-tree';
import type { Car, Offer, User } from '../model';

export const Customer = token<User>('Customer');
export const Cars = token<Car[]>('Cars');
export const CurrentOffer = token<Offer>('CurrentOffer');

export class Prices {
  constructor(private readonly offer: Offer) {}

  of(car: Car): number {
    return Math.round(car.price * (1 - this.offer.percent / 100));
  }
}
