// Vite compiles JSX for React by itself.
export const plugins = () => [];
