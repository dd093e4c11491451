/** Carries a macro's zone and locale on its column, where `weekday` looks for them. */
export const placeKey: unique symbol = /* @__PURE__ */ Symbol.for('@x/stringify-time.place');
