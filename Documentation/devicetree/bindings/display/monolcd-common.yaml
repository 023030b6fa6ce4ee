# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/monolcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of page-addressed monochrome LCD controllers

maintainers:
  - monolcd developers <maintainers@monolcd.example>

description:
  These controllers keep a 1-bit picture in RAM of their own, and the host only
  ever writes to them. A node with a reg is a device on an SPI or I2C bus; any
  other is on a parallel bus made of GPIO lines.

properties:
  reg:
    maxItems: 1

  spi-cpha: true
  spi-cpol: true
  spi-lsb-first: false

  dc-gpios:
    description: A0 or CD. Asserted for display data, so active high.
    maxItems: 1

  reset-gpios:
    description: /RES or RST, active low.

  data-gpios:
    description: The data lines of a parallel bus, D0 first, active high.
    minItems: 4
    maxItems: 8

  cs-gpios:
    description:
      The chip select of a parallel bus. Leave it out if it is tied active.
    maxItems: 1

  wr-gpios:
    description: /WR of an 8080 bus, active low.
    maxItems: 1

  rd-gpios:
    description: /RD of an 8080 bus, active low. It is never asserted.
    maxItems: 1

  enable-gpios:
    description: E of a 6800 bus, active high.

  rw-gpios:
    description:
      R/W of a 6800 bus. Asserted means read, so it is active high. It is never
      asserted.
    maxItems: 1

  flip-horizontal:
    description: Mirrors the picture, left for right.
    type: boolean

  flip-vertical:
    description: Mirrors the picture, top for bottom.
    type: boolean

  retain-state-shutdown:
    description: Leaves the picture and the backlight on when the system halts.
    type: boolean

  # The parts of panel-common.yaml that need a video link
  ddc-i2c-bus: false
  display-timings: false
  hpd-gpios: false
  no-hpd: false
  panel-timing: false
  port: false
  te-gpios: false

dependencies:
  rd-gpios: [ wr-gpios ]
  rw-gpios: [ enable-gpios ]
  # SPI mode 0 or 3
  spi-cpha: [ spi-cpol ]
  spi-cpol: [ spi-cpha ]

allOf:
  - $ref: /schemas/display/panel/panel-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  - if:
      required:
        - reg
    then:
      properties:
        cs-gpios: false
        data-gpios: false
        enable-gpios: false
        wr-gpios: false
      patternProperties:
        ",strobe-delay-ns$": false
    else:
      patternProperties:
        "^spi-": false
      required:
        - data-gpios
        - dc-gpios
      oneOf:
        - required:
            - wr-gpios
        - required:
            - enable-gpios

additionalProperties: true
