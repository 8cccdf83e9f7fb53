// Two mistakes on purpose: `inputs` misses `room`, and one `<Messages>` stands outside the provider.
import { createRoot } from 'react-dom/client';
import { provideFactory, ServiceProvider, token, useService } from 'react-service-tree';

const Chat = token('Chat');

function Room({ room, children }) {
  const chat = provideFactory(Chat, [], () => ({ room }), { inputs: [] });
  return <ServiceProvider services={[chat]}>{children}</ServiceProvider>;
}

const Messages = () => <p>{useService(Chat).room}</p>;
const Sidebar = () => <Messages />;

createRoot(document.body).render(
  <>
    <Room room="lobby">
      <Messages />
    </Room>
    <Sidebar />
  </>,
);
