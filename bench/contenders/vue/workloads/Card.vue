<script setup>
import { addToCart } from '../../../data/cart.js';

defineProps(['product']);
</script>

<template>
  <article class="card">
    <img :src="product.image" alt="" loading="lazy" />
    <h2>
      <a :href="`/product/${product.id}`">{{ product.name }}</a>
    </h2>
    <p>{{ product.description }}</p>
    <b class="price">{{ product.price }}</b>
    <span v-if="product.onSale" class="sale">Sale</span>
    <button @click="addToCart(product.id)">Add to cart</button>
  </article>
</template>
