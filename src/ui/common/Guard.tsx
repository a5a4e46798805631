import { Component, Suspense, type ReactNode } from 'react';

interface Props {
  /** A new value gives a part that failed another try. */
  retryOn?: unknown;
  children: ReactNode;
}

/** Waits for a part that loads late, and keeps the rest of the page alive if that part fails. */
export class Guard extends Component<Props, { error?: unknown }> {
  state: { error?: unknown } = {};

  static getDerivedStateFromError = (error: unknown): object => ({ error });

  componentDidUpdate({ retryOn }: Props): void {
    if (this.state.error && retryOn !== this.props.retryOn) this.setState({ error: undefined });
  }

  render(): ReactNode {
    if (!this.state.error) return <Suspense>{this.props.children}</Suspense>;
    return (
      <p className="refusal">
        This part could not be shown. Reloading the page keeps your scene. ({String(this.state.error)})
      </p>
    );
  }
}
