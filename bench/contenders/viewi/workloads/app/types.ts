export interface Product {
  id: number;
  name: string;
  description: string;
  image: string;
  price: number;
  onSale: boolean;
}

export interface TreeNode {
  label: string;
  children: TreeNode[];
}

export interface Named {
  id: number;
  name: string;
}

export interface Person extends Named {
  team: string;
  city: string;
  role: string;
  note: string;
}
