import api from "./index.js";

export const { defineRule, check } = api;
