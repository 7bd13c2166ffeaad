export interface Product {
  id: number;
  name: string;
  summary: string;
  /** In cents. */
  price: number;
  /** The outline of its picture, as an SVG path on a grid of 24. */
  picture: string;
}

export const PRODUCTS: readonly Product[] = [
  {
    id: 1,
    name: 'Mug',
    summary: 'Holds one long build.',
    price: 1400,
    picture: 'M4 8h12v8a4 4 0 0 1-4 4H8a4 4 0 0 1-4-4zM16 10h1.5a3 3 0 0 1 0 6H16M8 3v2M12 3v2',
  },
  {
    id: 2,
    name: 'Notebook',
    summary: 'Works with scripts off.',
    price: 950,
    picture: 'M6 3h11a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2H6zM4 7h4M4 12h4M4 17h4M11 8h5M11 11h3',
  },
  {
    id: 3,
    name: 'T-shirt',
    summary: 'The same on both sides.',
    price: 2400,
    picture: 'M9 4 3 7l2 4 2-1v10h10V10l2 1 2-4-6-3a3 3 0 0 1-6 0z',
  },
  {
    id: 4,
    name: 'Bottle',
    summary: 'For hydration.',
    price: 1850,
    picture: 'M10 2h4v3h-4zM10 5 8 9v11a2 2 0 0 0 2 2h4a2 2 0 0 0 2-2V9l-2-4M8 12h8M8 17h8',
  },
];
