/** Stands in for your sign-in. */
export const session = { user: 'ada', token: 'demo-token' };
