/** Ways for a response to go wrong, which the tests add to both showrooms as the route `/probe`. */
export async function respond(url) {
  const how = new URL(url).searchParams.get('how');
  if (how === 'throw') throw new Error('probe: the handler failed');
  if (how === 'hang') await new Promise(() => {});
  const body = new ReadableStream({
    start(stream) {
      stream.enqueue(new TextEncoder().encode('first chunk'));
      if (how === 'break') setTimeout(() => stream.error(new Error('probe: the stream failed')), 50);
    },
  });
  return new Response(body, { headers: { 'Content-Type': 'text/event-stream' } });
}
