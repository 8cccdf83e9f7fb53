export type Account = { name: string };
export type Dealership = { id: string; town: string };
export type Car = { model: string; price: number };
export type Order = { number: number; model: string; source: string };
