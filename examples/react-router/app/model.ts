/** Plain data, which is all that crosses from the server to the browser. */

export interface User {
  id: string;
  name: string;
  /** New at each sign-in. Unlike the session's id it is no secret, so pages and their scripts may know it. */
  visit: string;
}

export interface Car {
  id: string;
  name: string;
  price: number;
  isReserved: boolean;
}

export interface Offer {
  code: string;
  percent: number;
}
