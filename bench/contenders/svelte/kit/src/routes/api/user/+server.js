import { json } from '@sveltejs/kit';
import { API } from '../../../../../../../data/pages.js';

export const GET = () => json(API.user);
