import { BaseComponent } from 'viewi';

interface Stop {
  href: string;
  title: string;
  text: string;
}

export class HomePage extends BaseComponent {
  tour: Stop[] = [
    {
      href: '/counter',
      title: 'State',
      text: 'Assign to a field, and only the nodes that show it change.',
    },
    {
      href: '/todos',
      title: 'Lists and inputs',
      text: 'Push to an array, bind an input, and keep it all in a service.',
    },
    {
      href: '/posts/2',
      title: 'Data',
      text: 'One call to your API, whichever side is rendering the page.',
    },
    {
      href: '/shop',
      title: 'Stores',
      text: 'A cart that lives on the server and is live in the page, with no endpoint to write.',
    },
    {
      href: '/members',
      title: 'Signing in',
      text: 'Firewalls, roles and a REST API, behind a form that needs no JavaScript.',
    },
    {
      href: '/blog',
      title: 'Redirects',
      text: 'An old address answers with a 301 and leads to the new one.',
    },
    {
      href: '/nowhere',
      title: 'Not found',
      text: 'A page of your own for a wrong address, with a real 404.',
    },
  ];
}
