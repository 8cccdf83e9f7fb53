import {
  abortSignal,
  all,
  constant,
  named,
  optional,
  provideAsync,
  provideClass,
  provideFactory,
  provideValue,
  token,
} from 'react-service-tree';

export const [User, Url, Navigate, Catalog, Payment, Analytics, Currency, Printer, Receipts] =
  'User Url Navigate Catalog Payment Analytics Currency Printer Receipts'
    .split(' ')
    .map((name) => token(name));

export class Api {}
export class Prices {}
export class Checkout {}
export class Shelf {}
class Card {}
class Invoice {}
export class Cart {
  [Symbol.dispose]() {}
}

export const shop = [
  provideValue(Url, '/api'),
  provideValue(Currency, 'EUR'),
  provideClass(Api, [Url, User]),
  provideClass(Prices, [Api, Currency]),
  provideClass(Cart, [Prices, User]),
  provideClass(named(Payment, 'card'), [], Card),
  provideClass(named(Payment, 'invoice'), [], Invoice),
  provideClass(Checkout, [Cart, Api, all(Payment), optional(Analytics)]),
  provideAsync(Catalog, [Api, abortSignal], () => new Promise((resolve) => setTimeout(resolve, 150, []))),
];

export const shelf = (number) => provideClass(Shelf, [Prices, constant(number)]);

export const jammed = [
  provideFactory(Printer, [], () => {
    throw new Error('Out of paper');
  }),
  provideFactory(Receipts, [Printer, Cart], Object),
  provideFactory(named(Payment, 'voucher'), [Analytics], Object),
];
