package com.example;

record Fixture(com.example.fixtures.VkLamp lamp) {}
