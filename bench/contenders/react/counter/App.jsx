import { lazy, Suspense, useState } from 'react';
import { Link, Route, Routes } from 'react-router';

const About = lazy(() => import('./About.jsx'));

function Counter() {
  const [count, setCount] = useState(0);
  return (
    <main>
      <button onClick={() => setCount(count + 1)}>Clicked {count} times</button>
      <Link to="/about">About</Link>
    </main>
  );
}

export function App() {
  return (
    <Suspense>
      <Routes>
        <Route path="/" element={<Counter />} />
        <Route path="/about" element={<About />} />
      </Routes>
    </Suspense>
  );
}
