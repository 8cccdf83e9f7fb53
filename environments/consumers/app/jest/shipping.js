const { token } = require('react-service-tree');

exports.Shipper = token('Shipper');
exports.quote = () => 100;
