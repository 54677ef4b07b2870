package com.fasterxml.jackson.annotation;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Lets javac mark a method for Jackson without having it. This is not put in the jar. */
@Retention(RetentionPolicy.RUNTIME)
public @interface JsonValue {}
