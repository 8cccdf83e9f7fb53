'use client';
/** Two pages that tell the builds apart. Both work in the default build. Without React's fields, the second fails. */
import { Component, Suspense, useEffect, useState } from 'react';
import { provideAsync, ServiceProvider, token, useService } from 'react-service-tree';

const Price = token('Price');
const services = provideAsync(Price, [], async () => 'loaded');
const Reader = () => useService(Price);

class Catch extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error?.code ?? this.props.children;
  }
}

export function Pages() {
  // A server keeps its providers in either build.
  const [isMounted, setMounted] = useState(false);
  useEffect(() => setMounted(true), []);
  return (
    <>
      <p>
        <ServiceProvider services={services}>
          <Suspense fallback="…">
            <Reader />
          </Suspense>
        </ServiceProvider>
      </p>
      <p>
        <Catch>
          <Suspense fallback="…">
            {isMounted && (
              <ServiceProvider services={services}>
                <Reader />
              </ServiceProvider>
            )}
          </Suspense>
        </Catch>
      </p>
    </>
  );
}
