// The provider comes from `import`, and the binding and the hook from `require`.
const { createElement } = require('react');
const { renderToString } = require('react-dom/server');
const required = require('react-service-tree');

class Train {
  name = 'train';
}
const Plant = () => required.useService(Train).name;
const services = required.provideClass(Train);

import('react-service-tree').then((imported) => {
  const html = renderToString(createElement(imported.ServiceProvider, { services }, createElement(Plant)));
  console.log(`${html} from ${imported.ServiceError === required.ServiceError ? 'one copy' : 'two copies'}`);
});
