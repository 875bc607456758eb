import { Component, type ReactNode } from "react";
import { messageOf } from "../state/notices.ts";
import { Button } from "./buttons.tsx";

/** Keeps a fault in one part of the page from taking the rest, and the design, with it. */
export class Boundary extends Component<{ name: string; children: ReactNode }, { fault: string | null }> {
  override state = { fault: null };

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.fault === null) return this.props.children;
    return (
      <div className="empty" role="alert">
        <p>
          {this.props.name} failed: {this.state.fault}. The design is intact.
        </p>
        <Button label="Try again" look="outline" onClick={() => this.setState({ fault: null })} />
      </div>
    );
  }
}
