// The build turns these into the engines' packages, whose types core cannot import: they depend on core.
declare module '#engine-*';
