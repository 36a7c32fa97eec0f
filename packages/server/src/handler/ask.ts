/** A request, in a form that suits both `node:http` and Fetch. */
export interface Ask {
  readonly method: string;
  /** The path is ignored, so the endpoint can be mounted anywhere. */
  readonly url: string;
  /** One header, by its lower-case name. */
  header(name: string): string | undefined;
  /** A copy of all headers. Only `authorize` gets it, so nothing else can pass a credential on. */
  copyHeaders(): Headers;
  /** Takes the function to call if the client leaves. */
  onGone(leave: () => void): void;
}
