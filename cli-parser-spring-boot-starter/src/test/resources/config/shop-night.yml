shop.motto: at night
