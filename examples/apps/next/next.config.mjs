export default { images: { path: '/img' } };
