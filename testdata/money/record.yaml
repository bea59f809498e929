price: -19.99 USD
wei: 0.000000000000000001 ETH
none: ""
currency: HRK
nocurrency: ""
rate: EUR/USD 1.0850
norate: ""
totals: 10.00 BGN, 5 JPY
nototals: ""
