import { Route, Router } from '@solidjs/router';
import { createSignal, lazy } from 'solid-js';

const About = lazy(() => import('./About.jsx'));

function Counter() {
  const [count, setCount] = createSignal(0);
  return (
    <main>
      <button onClick={() => setCount(count() + 1)}>Clicked {count()} times</button>
      <a href="/about">About</a>
    </main>
  );
}

export function App(props) {
  return (
    <Router url={props.url}>
      <Route path="/" component={Counter} />
      <Route path="/about" component={About} />
    </Router>
  );
}
