import { Leaving } from './Leaving.jsx';

export default async function Page({ searchParams }) {
  const { from, by } = await searchParams;
  return <Leaving from={from} by={by} />;
}
