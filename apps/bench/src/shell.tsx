/** The components, contexts and hooks of this library with nothing in them: what React alone charges for its design. */
// biome-ignore-all lint/correctness/noComponentHookFactories: each key gets components of its own
import {
  Component,
  createContext,
  type ReactNode,
  use,
  useContext,
  useEffect,
  useInsertionEffect,
  useRef,
  useState,
} from 'react';

interface Props<Value> {
  value: Value;
  children: ReactNode;
}

const Nearest = createContext(false);
const nothing = (): void => {};

export function createShell<Value>(): { Provide(props: Props<Value>): ReactNode; useValue(): Value } {
  const Signal = createContext(undefined as Value);

  class Scope extends Component<Props<Value>> {
    override render(): ReactNode {
      return (
        <Nearest value={true}>
          <Signal value={this.props.value}>{this.props.children}</Signal>
        </Nearest>
      );
    }
  }

  function Provider({ value, children }: Props<Value>): ReactNode {
    useState(0);
    useContext(Nearest);
    useInsertionEffect(() => nothing, []);
    useEffect(() => nothing, []);
    return <Scope value={value}>{children}</Scope>;
  }

  return {
    // Like the other entrants, a wrapper around the library's own provider.
    Provide: ({ value, children }) => <Provider value={value}>{children}</Provider>,
    useValue() {
      useContext(Nearest);
      useRef(undefined);
      useInsertionEffect(nothing, []);
      useEffect(nothing, []);
      return use(Signal);
    },
  };
}
