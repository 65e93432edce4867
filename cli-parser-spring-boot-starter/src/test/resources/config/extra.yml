spring.profiles.active: night
