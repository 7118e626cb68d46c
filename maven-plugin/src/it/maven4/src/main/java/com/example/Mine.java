package com.example;

import com.example.vk.VkLamp;

/** It compiles only together with the generated code. */
record Mine(VkLamp lamp) {}
