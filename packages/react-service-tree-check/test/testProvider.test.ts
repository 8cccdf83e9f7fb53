import { fixture } from './support/fixtures.ts';

const IMPORT = "import { TestProvider } from 'react-service-tree/testing';";

fixture(
  'a TestProvider provides its services and its overrides, which replace them',
  `${IMPORT}
const D = token('D'), E = token('E'), F = token('F');
function Reader() {
  useService(A); // provided
  useService(B); // provided
  useService(C); // provided
  useService(D); // missing
  useService(E); // missing
}
const services = [provideFactory(B, [F], make), provideFactory(C, [B], make), provideValue(D, 1)];
show(<WithA><TestProvider services={services} overrides={[b, provideFactory(D, [F], make)]}><Reader /></TestProvider></WithA>);`,
);

fixture(
  'a binding below a TestProvider is judged together with the override that may replace it',
  `${IMPORT}
const Absent = token('Absent');
function Reader() {
  useService(A); // unknown
  useService(B); // unknown
  useService(C); // provided
}
const own = [provideFactory(A, [Absent], make), b, c];
show(<TestProvider overrides={[a, provideFactory(B, [Absent], make), provideValue(C, 2)]}><ServiceProvider services={own}><Reader /></ServiceProvider></TestProvider>);`,
);
