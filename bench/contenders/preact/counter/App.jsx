import { ErrorBoundary, lazy, LocationProvider, Route, Router } from 'preact-iso';
import { useState } from 'preact/hooks';

const About = lazy(() => import('./About.jsx'));

function Counter() {
  const [count, setCount] = useState(0);
  return (
    <main>
      <button onClick={() => setCount(count + 1)}>Clicked {count} times</button>
      <a href="/about">About</a>
    </main>
  );
}

export function App() {
  return (
    <LocationProvider>
      <ErrorBoundary>
        <Router>
          <Route path="/" component={Counter} />
          <Route path="/about" component={About} />
        </Router>
      </ErrorBoundary>
    </LocationProvider>
  );
}
