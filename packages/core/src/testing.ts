export {
  type ConformanceCheck,
  type ConformanceReport,
  conformanceChecks,
  runConformance,
} from './testing/conformance/suite.js';
export { FakeLoader, type FakeMatch, type FakeResponse } from './testing/fake-loader.js';
